import type { Point } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import type { Plot } from "./measure.js";

const MAX_SIDES_TRIED = 200;

/** An oriented bounding box. Its sizes and its least corner are in a frame whose x runs along the unit `axis`. */
export interface OrientedBox extends Plot {
  readonly axis: Point;
  readonly minX: number;
  readonly minZ: number;
}

/** The convex hull, by Andrew's monotone chain. */
export function convexHullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.z - b.z);
  const halfHull = (inOrder: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of inOrder) {
      while (chain.length > 1 && cross(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...halfHull(sorted), ...halfHull(sorted.toReversed())];
}

export function areaOf(hull: readonly Point[]): number {
  return hull.slice(1).reduce((sum, point, index) => sum + cross(hull[0], hull[index], point), 0) / 2;
}

/** The bounding box of a hull that lies along a unit vector. */
export function boxAlong(hull: readonly Point[], axis: Point): OrientedBox {
  let [minX, maxX, minZ, maxZ] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of hull) {
    const { x, z } = toRotatedFrame(point, axis);
    [minX, maxX, minZ, maxZ] = [Math.min(minX, x), Math.max(maxX, x), Math.min(minZ, z), Math.max(maxZ, z)];
  }
  return { axis, minX, minZ, width: maxX - minX, depth: maxZ - minZ };
}

/**
 * The bounding boxes that lie along a side of the hull, smallest first. The minimum-area rectangle is always such a
 * box. Each comes twice, a quarter turn apart, with the less rotated first.
 */
export function rotatedBoxes(hull: readonly Point[]): OrientedBox[] {
  const stride = Math.ceil(hull.length / MAX_SIDES_TRIED);
  const pairs = hull.flatMap((from, index) => {
    const to = hull[(index + 1) % hull.length];
    const length = length2(to.x - from.x, to.z - from.z);
    if (index % stride > 0 || length === 0) return [];
    const [x, z] = [(to.x - from.x) / length, (to.z - from.z) / length];
    const axes = [
      { x, z },
      { x: -z, z: x },
    ].map((direction) => (direction.x < 0 ? { x: -direction.x, z: -direction.z } : direction));
    return [axes.sort((a, b) => b.x - a.x).map((axis) => boxAlong(hull, axis))];
  });
  return pairs.sort(([a], [b]) => a.width * a.depth - b.width * b.depth).flat();
}

/** A point's coordinates in the frame whose x runs along a unit vector. */
export function toRotatedFrame({ x, z }: Point, axis: Point): Point {
  return { x: x * axis.x + z * axis.z, z: z * axis.x - x * axis.z };
}

function cross(origin: Point, a: Point, b: Point): number {
  return (a.x - origin.x) * (b.z - origin.z) - (a.z - origin.z) * (b.x - origin.x);
}
