import type { Island, Point, Vector } from "skerry";

/** The sixteen compass directions that a search for a viewpoint tries, in radians. */
export const BEARINGS = Array.from({ length: 16 }, (_, index) => (index * Math.PI) / 8);

/** Points on the ground, in a regular grid over the whole map. */
export function sampleGround(island: Island, samplesPerSide = 96): Vector[] {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  return Array.from({ length: samplesPerSide * samplesPerSide }, (_, index) => {
    const x = minX + ((maxX - minX) * ((index % samplesPerSide) + 0.5)) / samplesPerSide;
    const z = minZ + ((maxZ - minZ) * (Math.floor(index / samplesPerSide) + 0.5)) / samplesPerSide;
    return { x, y: island.heightAt(x, z), z };
  });
}

/** Bins the tall trees into a grid, and returns a function that gives the count in a point's cell. */
export function createTreeCounter(island: Island, cellSize: number): (point: Point) => number {
  const cellKey = ({ x, z }: Point): number => Math.round(x / cellSize) * 1e6 + Math.round(z / cellSize);
  const counts = new Map<number, number>();
  for (const tree of island.trees())
    if (tree.height > 6) counts.set(cellKey(tree), (counts.get(cellKey(tree)) ?? 0) + 1);
  return (point) => counts.get(cellKey(point)) ?? 0;
}

/**
 * Returns a function that estimates how much sunlight reaches a point, from 0 to 1, by marching a ray toward the sun
 * past hills and trees.
 */
export function createSunshineEstimator(island: Island, sun: Vector): (point: Vector) => number {
  const treesNear = createTreeCounter(island, 8);
  return ({ x, y, z }) => {
    let sunshine = 1;
    for (let distance = 4; distance < 500 && sunshine > 0.05; distance += 5 + 0.12 * distance) {
      const sample = { x: x + distance * sun.x, z: z + distance * sun.z };
      const clearance = Math.max(0, y) + 1 + distance * Math.max(0.04, sun.y) - island.heightAt(sample.x, sample.z);
      if (clearance < 0) return 0;
      if (clearance < 17) sunshine *= 0.55 ** treesNear(sample);
    }
    return sunshine;
  };
}

/** 1 if the sun is exactly `angle` radians to either side of a bearing, falling toward −1 the further off it is. */
export function sunAngleScore(sun: Vector, bearing: number, angle: number): number {
  const angleToSun = Math.atan2(sun.x, sun.z) - bearing;
  return Math.cos(Math.acos(Math.cos(angleToSun)) - angle);
}

/** The first item with the highest score. A score of −Infinity rules an item out. */
export function maxBy<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let [best, maxScore]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const itemScore = score(item);
    if (itemScore > maxScore) [best, maxScore] = [item, itemScore];
  }
  return best;
}

/** The point at a distance along a bearing, which is in radians from +z toward +x. */
export function offsetPoint({ x, z }: Point, bearing: number, distance: number): Point {
  return { x: x + distance * Math.sin(bearing), z: z + distance * Math.cos(bearing) };
}
