import { randomAt } from "../../core/hash.js";
import { between } from "../../core/random.js";
import type { Task } from "../../core/task.js";
import type { Planter } from "./planter.js";
import type { DitherSettings } from "./settings.js";

/** In square metres. */
export const HECTARE = 10_000;
/** The height of an equilateral triangle whose side is 1. */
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
  const columnWidth = Math.sqrt(HECTARE / density / (staggered ? TRIANGLE_HEIGHT : 1));
  const rowDepth = HECTARE / density / columnWidth;
  // The grid's offset is the same for the whole world, so that rows line up across regions generated separately.
  const [shiftX, shiftZ] = [randomAt(planter.hashKey, 0, 0), randomAt(planter.hashKey, 1, 0)];
  const [firstColumn, firstRow] = [Math.floor(minX / columnWidth) - 2, Math.floor(minZ / rowDepth) - 1];
  const [columns, rows] = [Math.ceil(maxX / columnWidth) + 1 - firstColumn, Math.ceil(maxZ / rowDepth) + 1 - firstRow];
  planter.checkCandidateCount(columns * rows, "Lower its density, or give it a smaller area");
  const xOf = (column: number, row: number): number =>
    columnWidth * (firstColumn + column + shiftX + (staggered ? ((firstRow + row) & 1) / 2 : 0));
  const zOf = (row: number): number => rowDepth * (firstRow + row + shiftZ);
  const randomOffset = (cellSize: number): number => cellSize * jitter * between(planter.random, -0.5, 0.5);
  let [candidates, planted] = [0, 0];
  for (const [column, row] of dither(columns, rows, (i, j) => densityAt(xOf(i, j), zOf(j)))) {
    if (planter.isForestFull) break;
    if (++candidates % CANDIDATES_PER_YIELD === 0) yield { stage: "forest", fraction: row / rows };
    const x = xOf(column, row) + randomOffset(columnWidth);
    const z = zOf(row) + randomOffset(rowDepth);
    if (!planter.canPlantAt(x, z)) continue;
    planter.plant(planter.chooseTree(x, z));
    planted++;
  }
  return planted;
}

/** Floyd–Steinberg error diffusion. It yields the cells that are on, in a serpentine scan that avoids streaks. */
export function* dither(
  columns: number,
  rows: number,
  valueAt: (column: number, row: number) => number,
): Generator<[column: number, row: number]> {
  let [errors, errorsBelow] = [new Float64Array(columns + 2), new Float64Array(columns + 2)];
  for (let row = 0; row < rows; row++) {
    const direction = row % 2 === 0 ? 1 : -1;
    for (let step = 0; step < columns; step++) {
      const column = direction > 0 ? step : columns - 1 - step;
      const at = column + 1;
      const value = valueAt(column, row);
      // Ground that was painted bare stays bare, whatever error reaches it.
      const isOn = value > 0 && value + errors[at] >= 0.5;
      const error = value + errors[at] - Number(isOn);
      errors[at + direction] += (7 / 16) * error;
      errorsBelow[at - direction] += (3 / 16) * error;
      errorsBelow[at] += (5 / 16) * error;
      errorsBelow[at + direction] += (1 / 16) * error;
      if (isOn) yield [column, row];
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
}
