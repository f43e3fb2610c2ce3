import type { Vector } from "../core/geometry.js";
import type { Terrain } from "./terrain.js";

/** Metres along the ray. It keeps a step that ends on a grid line from finding the same line again. */
const EPSILON = 1e-7;
const HEIGHT_TOLERANCE = 1e-4;

export interface Ray {
  readonly origin: Vector;
  /** A unit vector. */
  readonly direction: Vector;
  readonly length: number;
}

export function pointAlong({ origin, direction }: Ray, distance: number): Vector {
  return {
    x: origin.x + distance * direction.x,
    y: origin.y + distance * direction.y,
    z: origin.z + distance * direction.z,
  };
}

/** The distance along a ray to the ground or the sea bed, or undefined if it hits neither. From underground it is 0. */
export function castRay(terrain: Terrain, ray: Ray): number | undefined {
  const { x, y, z } = ray.origin;
  return y <= terrain.heightAt(x, z) ? 0 : findCrossing(terrain, ray, (atX, atZ) => terrain.heightAt(atX, atZ), 0);
}

/**
 * The first distance past `from` at which a ray passes through a surface over the terrain's triangles, either way. This
 * is a grid traversal (DDA) over the cells' edges and diagonals. Between two of those the ray is over one flat triangle,
 * so testing the height at each is exact.
 */
export function findCrossing(
  terrain: Terrain,
  { origin, direction: { x: dx, y: dy, z: dz }, length: maxDistance }: Ray,
  heightAt: (x: number, z: number) => number,
  from: number,
): number | undefined {
  const { spacing, bounds } = terrain.plan;
  const [u, v] = [(origin.x - bounds.minX) / spacing, (origin.z - bounds.minZ) / spacing];
  const heightOver = (t: number): number => origin.y + t * dy - heightAt(origin.x + t * dx, origin.z + t * dz);
  const side = Math.sign(heightOver(from) || dy || 1);
  const clearance = (t: number): number => side * heightOver(t);
  // The next distance after `t` at which the grid coordinate `start + t * rate` is a whole number.
  const nextCrossing = (start: number, rate: number, t: number): number => {
    if (rate === 0) return Infinity;
    const here = start + (t + EPSILON) * rate;
    return Math.max(t + EPSILON, ((rate > 0 ? Math.floor(here) + 1 : Math.ceil(here) - 1) - start) / rate);
  };

  let above = clearance(from);
  for (let t = from; t < maxDistance; ) {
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
