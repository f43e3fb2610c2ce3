import type { Island, Point, Vector } from "skerry";

export const BEARINGS = Array.from({ length: 16 }, (_, turn) => (turn * Math.PI) / 8);

/** Points all over the map, on the ground. */
export function survey(island: Island, side = 96): Vector[] {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  return Array.from({ length: side * side }, (_, index) => {
    const x = minX + ((maxX - minX) * ((index % side) + 0.5)) / side;
    const z = minZ + ((maxZ - minZ) * (Math.floor(index / side) + 0.5)) / side;
    return { x, y: island.heightAt(x, z), z };
  });
}

/** How many tall trees share a square of the map with a point. */
export function countTrees(island: Island, side: number): (point: Point) => number {
  const square = ({ x, z }: Point): number => Math.round(x / side) * 1e6 + Math.round(z / side);
  const counts = new Map<number, number>();
  for (const tree of island.trees()) if (tree.height > 6) counts.set(square(tree), (counts.get(square(tree)) ?? 0) + 1);
  return (point) => counts.get(square(point)) ?? 0;
}

/** Roughly how much of the sun reaches a point past hills and woods, from 0 to 1. */
export function gaugeSunshine(island: Island, sun: Vector): (point: Vector) => number {
  const treesNear = countTrees(island, 8);
  return ({ x, y, z }) => {
    let sunshine = 1;
    for (let distance = 4; distance < 500 && sunshine > 0.05; distance += 5 + 0.12 * distance) {
      const at = { x: x + distance * sun.x, z: z + distance * sun.z };
      const clearance = Math.max(0, y) + 1 + distance * Math.max(0.04, sun.y) - island.heightAt(at.x, at.z);
      if (clearance < 0) return 0;
      if (clearance < 17) sunshine *= 0.55 ** treesNear(at);
    }
    return sunshine;
  };
}

/** 1 if the sun is a given angle to either side of a bearing, falling to −1. */
export function sunAside(sun: Vector, bearing: number, angle: number): number {
  const turn = Math.atan2(sun.x, sun.z) - bearing;
  return Math.cos(Math.acos(Math.cos(turn)) - angle);
}

export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let [winner, most]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const points = score(item);
    if (points > most) [winner, most] = [item, points];
  }
  return winner;
}

export function toward({ x, z }: Point, bearing: number, distance: number): Point {
  return { x: x + distance * Math.sin(bearing), z: z + distance * Math.cos(bearing) };
}
