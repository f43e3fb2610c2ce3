import type { Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import type { Terrain } from "./terrain.js";

/** Keeps a step that ends on a grid line from finding the same line again. */
const NUDGE = 1e-7;
const TOLERANCE = 1e-4;

/**
 * The distance along a ray to the ground or the sea bed, or undefined if it meets neither in time.
 * Between two grid lines or diagonals the ground is flat, so testing at each crossing is exact.
 */
export function castRay(terrain: Terrain, origin: Vector, direction: Vector, maxDistance: number): number | undefined {
  const { spacing, bounds } = terrain.plan;
  const length = length3(direction.x, direction.y, direction.z);
  const [dx, dy, dz] = [direction.x / length, direction.y / length, direction.z / length];
  const [u, v] = [(origin.x - bounds.minX) / spacing, (origin.z - bounds.minZ) / spacing];
  const clearance = (t: number): number => origin.y + t * dy - terrain.heightAt(origin.x + t * dx, origin.z + t * dz);
  const nextLine = (start: number, pace: number, t: number): number => {
    if (pace === 0) return Infinity;
    const here = start + (t + NUDGE) * pace;
    return Math.max(t + NUDGE, ((pace > 0 ? Math.floor(here) + 1 : Math.ceil(here) - 1) - start) / pace);
  };

  let above = clearance(0);
  if (above <= 0) return 0;
  for (let t = 0; t < maxDistance; ) {
    const lines = Math.min(nextLine(u, dx / spacing, t), nextLine(v, dz / spacing, t));
    const next = Math.min(maxDistance, lines, nextLine(u - v, (dx - dz) / spacing, t));
    const nextAbove = clearance(next);
    if (nextAbove <= 0) {
      const crossing = t + ((next - t) * above) / (above - nextAbove);
      return Math.abs(clearance(crossing)) < TOLERANCE ? crossing : findWall(clearance, t, next);
    }
    t = next;
    above = nextAbove;
  }
  return undefined;
}

/** Land that runs to the edge of the map ends in a sheer wall, which is found by halving. */
function findWall(clearance: (t: number) => number, outside: number, inside: number): number {
  if (inside - outside < NUDGE) return inside;
  const middle = (outside + inside) / 2;
  return clearance(middle) > 0 ? findWall(clearance, middle, inside) : findWall(clearance, outside, middle);
}
