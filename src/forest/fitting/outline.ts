import type { Point } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import type { Plot } from "./measure.js";

const MOST_SIDES_TRIED = 200;

/** A rectangle round some points, in a frame whose x runs `along`. */
export interface Box extends Plot {
  readonly along: Point;
  readonly left: number;
  readonly near: number;
}

/** The convex hull, by Andrew's monotone chain. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.z - b.z);
  const half = (inOrder: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of inOrder) {
      while (chain.length > 1 && cross(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

export function areaOf(hull: readonly Point[]): number {
  return hull.slice(1).reduce((sum, point, index) => sum + cross(hull[0], hull[index], point), 0) / 2;
}

export function boxAlong(hull: readonly Point[], along: Point): Box {
  let [left, right, near, far] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of hull) {
    const { x, z } = turned(point, along);
    [left, right, near, far] = [Math.min(left, x), Math.max(right, x), Math.min(near, z), Math.max(far, z)];
  }
  return { along, left, near, width: right - left, depth: far - near };
}

/** The boxes that lie along a side of the hull, smallest first, and of two alike the less turned. The smallest of all is one. */
export function tiltedBoxes(hull: readonly Point[]): Box[] {
  const every = Math.ceil(hull.length / MOST_SIDES_TRIED);
  const pairs = hull.flatMap((from, index) => {
    const to = hull[(index + 1) % hull.length];
    const length = length2(to.x - from.x, to.z - from.z);
    if (index % every > 0 || length === 0) return [];
    const [x, z] = [(to.x - from.x) / length, (to.z - from.z) / length];
    const ways = [
      { x, z },
      { x: -z, z: x },
    ].map((way) => (way.x < 0 ? { x: -way.x, z: -way.z } : way));
    return [ways.sort((a, b) => b.x - a.x).map((along) => boxAlong(hull, along))];
  });
  return pairs.sort(([a], [b]) => a.width * a.depth - b.width * b.depth).flat();
}

export function turned({ x, z }: Point, along: Point): Point {
  return { x: x * along.x + z * along.z, z: z * along.x - x * along.z };
}

function cross(origin: Point, a: Point, b: Point): number {
  return (a.x - origin.x) * (b.z - origin.z) - (a.z - origin.z) * (b.x - origin.x);
}
