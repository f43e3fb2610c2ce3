import { randomAt } from "../../core/hash.js";
import { between } from "../../core/random.js";
import type { Task } from "../../core/task.js";
import type { Planter } from "./planter.js";
import type { DitherSettings } from "./settings.js";

export const HECTARE = 10_000;
const TRIANGLE_HEIGHT = Math.sqrt(3) / 2;
const CANDIDATES_PER_YIELD = 4096;

/** From 0 for bare ground to 1 for the densest wood. */
export type DensityMap = (x: number, z: number) => number;

/** Plants the cells of a grid that Floyd–Steinberg dithering of a density map turns on. Returns how many. */
export function* ditherTrees(
  planter: Planter,
  { density, jitter, staggered }: DitherSettings,
  densityAt: DensityMap,
): Task<number> {
  const { minX, maxX, minZ, maxZ } = planter.bounds;
  const across = Math.sqrt(HECTARE / density / (staggered ? TRIANGLE_HEIGHT : 1));
  const down = HECTARE / density / across;
  // The grid is the whole world's, so that its rows run on from one region into the next.
  const [shiftX, shiftZ] = [randomAt(planter.hashKey, 0, 0), randomAt(planter.hashKey, 1, 0)];
  const [west, south] = [Math.floor(minX / across) - 2, Math.floor(minZ / down) - 1];
  const [columns, rows] = [Math.ceil(maxX / across) + 1 - west, Math.ceil(maxZ / down) + 1 - south];
  planter.checkCandidateCount(columns * rows, "Lower its density, or give it a smaller area");
  const xOf = (column: number, row: number): number =>
    across * (west + column + shiftX + (staggered ? ((south + row) & 1) / 2 : 0));
  const zOf = (row: number): number => down * (south + row + shiftZ);
  const stray = (cell: number): number => cell * jitter * between(planter.random, -0.5, 0.5);
  let [candidates, planted] = [0, 0];
  for (const [column, row] of dither(columns, rows, (i, j) => densityAt(xOf(i, j), zOf(j)))) {
    if (planter.isForestFull) break;
    if (++candidates % CANDIDATES_PER_YIELD === 0) yield { stage: "forest", fraction: row / rows };
    const x = xOf(column, row) + stray(across);
    const z = zOf(row) + stray(down);
    if (!planter.canPlantAt(x, z)) continue;
    planter.plant(planter.chooseTree(x, z));
    planted++;
  }
  return planted;
}

/** The cells that are on. Rows go back and forth, or the errors would pile up in slanting streaks. */
export function* dither(
  columns: number,
  rows: number,
  valueAt: (column: number, row: number) => number,
): Generator<[column: number, row: number]> {
  let [errors, below] = [new Float64Array(columns + 2), new Float64Array(columns + 2)];
  for (let row = 0; row < rows; row++) {
    const way = row % 2 === 0 ? 1 : -1;
    for (let step = 0; step < columns; step++) {
      const column = way > 0 ? step : columns - 1 - step;
      const at = column + 1;
      const value = valueAt(column, row);
      // Ground that was painted bare stays bare, whatever error reaches it.
      const isOn = value > 0 && value + errors[at] >= 0.5;
      const error = value + errors[at] - Number(isOn);
      errors[at + way] += (7 / 16) * error;
      below[at - way] += (3 / 16) * error;
      below[at] += (5 / 16) * error;
      below[at + way] += (1 / 16) * error;
      if (isOn) yield [column, row];
    }
    [errors, below] = [below, errors.fill(0)];
  }
}
