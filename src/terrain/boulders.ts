import type { Bounds } from "../core/geometry.js";
import { createKey, randomAt } from "../core/hash.js";
import { lerp, smoothstep } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import type { Boulders, BoulderVisitor, Ground } from "../core/surroundings.js";

/** The side of a placement cell, in metres. A cell has at most one boulder. */
const CELL_SIZE = 6;
/** In metres. */
const [MIN_RADIUS, MAX_RADIUS] = [0.3, 2.3];
/** The chance that a cell in the middle of a cluster has a boulder. Biomes that are not listed have none. */
const CHANCE_BY_BIOME: Record<string, number> = {
  sea: 0.4,
  lake: 0.15,
  stream: 0.6,
  beach: 0.16,
  rock: 0.6,
  tundra: 0.5,
  heath: 0.4,
  taiga: 0.3,
  forest: 0.2,
  meadow: 0.08,
  steppe: 0.05,
  desert: 0.05,
};
const MAX_CHANCE = Math.max(...Object.values(CHANCE_BY_BIOME));
/** Metres from one cluster of boulders to the next. */
const CLUSTER_SPACING = 45;
/** Rise over run. */
const MAX_SLOPE = 0.75;
/** The deepest water that a boulder lies in, in metres. */
const [MAX_SEA_DEPTH, MAX_FRESH_WATER_DEPTH] = [9, 0.6];

/**
 * Scatters boulders on a jittered grid, clustered by Perlin noise. Each is a function of the seed and the ground alone,
 * so none is stored, and they move with the ground when it is edited.
 */
export function createBoulders(
  ground: Ground,
  seed: string,
  density: number,
  isKeptClear: (x: number, z: number) => boolean,
): Boulders {
  const key = createKey(seed, "boulders");

  function visitCell(
    column: number,
    row: number,
    visit: BoulderVisitor,
    isWanted?: (x: number, z: number) => boolean,
  ): void {
    const roll = randomAt(key, column, row);
    // The roll is tested against ever tighter bounds, so most cells are rejected before the ground is queried.
    if (roll >= density * MAX_CHANCE) return;
    const x = (column + randomAt(key + 1, column, row)) * CELL_SIZE;
    const z = (row + randomAt(key + 2, column, row)) * CELL_SIZE;
    if (isWanted && !isWanted(x, z)) return;
    const localDensity =
      density * lerp(0.1, 1, smoothstep(-0.1, 0.35, perlin(key, x / CLUSTER_SPACING, z / CLUSTER_SPACING)));
    if (roll >= localDensity * MAX_CHANCE || !ground.isLoaded(x, z)) return;
    const biome = ground.biomeAt(x, z);
    if (!Object.hasOwn(CHANCE_BY_BIOME, biome) || roll >= localDensity * CHANCE_BY_BIOME[biome]) return;
    const slope = ground.slopeAt(x, z);
    if (
      slope > MAX_SLOPE ||
      ground.waterAt(x, z) > (biome === "sea" ? MAX_SEA_DEPTH : MAX_FRESH_WATER_DEPTH) ||
      isKeptClear(x, z)
    )
      return;
    const size = randomAt(key + 3, column, row);
    const radius = lerp(MIN_RADIUS, MAX_RADIUS, size * size * size);
    // A boulder is sunk deeper on a slope, or it would hang over the low side.
    visit(x, ground.heightAt(x, z) + radius * (0.2 - 0.5 * slope), z, radius);
  }

  return {
    within({ minX, maxX, minZ, maxZ }: Bounds, visit, isWanted): void {
      for (let row = Math.floor(minZ / CELL_SIZE); density > 0 && row * CELL_SIZE < maxZ; row++) {
        for (let column = Math.floor(minX / CELL_SIZE); column * CELL_SIZE < maxX; column++)
          visitCell(column, row, visit, isWanted);
      }
    },
    maxRadius: MAX_RADIUS,
    cellSize: CELL_SIZE,
  };
}
