import type { Bounds } from "../core/geometry.js";
import { createKey, randomAt } from "../core/hash.js";
import { lerp, smoothstep } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import type { Boulders, BoulderVisitor, Ground } from "../core/surroundings.js";

/** Each square of this many metres has at most one boulder. */
const SQUARE = 6;
const [SMALLEST, LARGEST] = [0.3, 2.3];
/** The chance that a square has one, in the thick of a boulder field. A level's own bands have none. */
const CHANCES: Record<string, number> = {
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
const LIKELIEST = Math.max(...Object.values(CHANCES));
/** Metres from one boulder field to the next. */
const FIELD_SIZE = 45;
const STEEPEST = 0.75;
const [DEEPEST, DEEPEST_FRESH] = [9, 0.6];

/** Boulders follow from the seed and the ground alone, so none is stored, and they move with the ground when it is edited. */
export function createBoulders(
  ground: Ground,
  seed: string,
  density: number,
  isKeptClear: (x: number, z: number) => boolean,
): Boulders {
  const key = createKey(seed, "boulders");

  function visitSquare(column: number, row: number, visit: BoulderVisitor): void {
    const lot = randomAt(key, column, row);
    if (lot >= density * LIKELIEST) return;
    const x = (column + randomAt(key + 1, column, row)) * SQUARE;
    const z = (row + randomAt(key + 2, column, row)) * SQUARE;
    const thickness = density * lerp(0.1, 1, smoothstep(-0.1, 0.35, perlin(key, x / FIELD_SIZE, z / FIELD_SIZE)));
    if (lot >= thickness * LIKELIEST || !ground.isLoaded(x, z)) return;
    const biome = ground.biomeAt(x, z);
    if (!Object.hasOwn(CHANCES, biome) || lot >= thickness * CHANCES[biome]) return;
    const slope = ground.slopeAt(x, z);
    if (slope > STEEPEST || ground.waterAt(x, z) > (biome === "sea" ? DEEPEST : DEEPEST_FRESH) || isKeptClear(x, z))
      return;
    const size = randomAt(key + 3, column, row);
    const radius = lerp(SMALLEST, LARGEST, size * size * size);
    // It lies deeper on a slope, or it would hang over the low side.
    visit(x, ground.heightAt(x, z) + radius * (0.2 - 0.5 * slope), z, radius);
  }

  return {
    within({ minX, maxX, minZ, maxZ }: Bounds, visit): void {
      for (let row = Math.floor(minZ / SQUARE); density > 0 && row * SQUARE < maxZ; row++) {
        for (let column = Math.floor(minX / SQUARE); column * SQUARE < maxX; column++) visitSquare(column, row, visit);
      }
    },
    maxRadius: LARGEST,
    cellSize: SQUARE,
  };
}
