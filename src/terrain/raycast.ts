import type { Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import type { Terrain } from "./terrain.js";

/** Metres along the ray. It keeps a step that ends on a grid line from finding the same line again. */
const EPSILON = 1e-7;
const HEIGHT_TOLERANCE = 1e-4;

/**
 * The distance along a ray to the ground or the sea bed, or undefined if it hits neither within `maxDistance`. This is
 * a grid traversal (DDA) over the cells' edges and diagonals. Between two crossings the ray is over one flat triangle,
 * so testing the height at each crossing is exact.
 */
export function castRay(terrain: Terrain, origin: Vector, direction: Vector, maxDistance: number): number | undefined {
  const { spacing, bounds } = terrain.plan;
  const length = length3(direction.x, direction.y, direction.z);
  const [dx, dy, dz] = [direction.x / length, direction.y / length, direction.z / length];
  const [u, v] = [(origin.x - bounds.minX) / spacing, (origin.z - bounds.minZ) / spacing];
  const clearance = (t: number): number => origin.y + t * dy - terrain.heightAt(origin.x + t * dx, origin.z + t * dz);
  // The next distance after `t` at which the grid coordinate `start + t * rate` is a whole number.
  const nextCrossing = (start: number, rate: number, t: number): number => {
    if (rate === 0) return Infinity;
    const here = start + (t + EPSILON) * rate;
    return Math.max(t + EPSILON, ((rate > 0 ? Math.floor(here) + 1 : Math.ceil(here) - 1) - start) / rate);
  };

  let above = clearance(0);
  if (above <= 0) return 0;
  for (let t = 0; t < maxDistance; ) {
    const nextGridLine = Math.min(nextCrossing(u, dx / spacing, t), nextCrossing(v, dz / spacing, t));
    const next = Math.min(maxDistance, nextGridLine, nextCrossing(u - v, (dx - dz) / spacing, t));
    const nextAbove = clearance(next);
    if (nextAbove <= 0) {
      const crossing = t + ((next - t) * above) / (above - nextAbove);
      return Math.abs(clearance(crossing)) < HEIGHT_TOLERANCE ? crossing : bisect(clearance, t, next);
    }
    t = next;
    above = nextAbove;
  }
  return undefined;
}

/** Finds the hit by bisection. Land that runs to the map's edge ends in a vertical wall, where interpolation fails. */
function bisect(clearance: (t: number) => number, outside: number, inside: number): number {
  if (inside - outside < EPSILON) return inside;
  const middle = (outside + inside) / 2;
  return clearance(middle) > 0 ? bisect(clearance, middle, inside) : bisect(clearance, outside, middle);
}
