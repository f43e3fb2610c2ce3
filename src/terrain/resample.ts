import { clamp } from "../core/maths.js";
import { createGrid, type Grid, type GridSize, gridFrom } from "./grid.js";

/** Landforms are worked out on every fourth vertex: a sixteenth of the work, and no visible loss. */
export const COARSE = 4;

export function coarseSize({ columns, rows }: GridSize): GridSize {
  return { columns: Math.ceil((columns - 1) / COARSE) + 1, rows: Math.ceil((rows - 1) / COARSE) + 1 };
}

export function coarsen(fine: Grid): Grid {
  return gridFrom(coarseSize(fine), (column, row) => {
    const nearestRow = Math.min(row * COARSE, fine.rows - 1);
    return fine.values[nearestRow * fine.columns + Math.min(column * COARSE, fine.columns - 1)];
  });
}

/** The reverse of `coarsen`. */
export function refine(coarse: Grid, size: GridSize): Grid {
  return resample(coarse, size, 1 / COARSE, 1 / COARSE);
}

/** The same picture on another grid, with the corners in the same places. */
export function stretch(grid: Grid, size: GridSize): Grid {
  if (grid.columns === size.columns && grid.rows === size.rows) return grid;
  return resample(grid, size, (grid.columns - 1) / (size.columns - 1), (grid.rows - 1) / (size.rows - 1));
}

/** Catmull–Rom. Bilinear would leave creases along the source's grid lines, which low sun picks out. */
function resample(grid: Grid, size: GridSize, columnStep: number, rowStep: number): Grid {
  const across = cubicTaps(size.columns, columnStep, grid.columns);
  const down = cubicTaps(size.rows, rowStep, grid.rows);
  const result = createGrid(size);
  const line = new Float64Array(grid.columns);
  for (let row = 0; row < size.rows; row++) {
    blendRows(grid, down, row * 4, line);
    blendColumns(line, across, result.values.subarray(row * size.columns, (row + 1) * size.columns));
  }
  return result;
}

interface Taps {
  readonly sources: Int32Array;
  readonly weights: Float64Array;
}

function cubicTaps(count: number, step: number, limit: number): Taps {
  const sources = new Int32Array(count * 4);
  const weights = new Float64Array(count * 4);
  for (let index = 0; index < count; index++) {
    const base = Math.floor(index * step);
    const t = index * step - base;
    for (let tap = 0; tap < 4; tap++) sources[index * 4 + tap] = clamp(base + tap - 1, 0, limit - 1);
    weights[index * 4] = t * (-0.5 + t * (1 - 0.5 * t));
    weights[index * 4 + 1] = 1 + t * t * (-2.5 + 1.5 * t);
    weights[index * 4 + 2] = t * (0.5 + t * (2 - 1.5 * t));
    weights[index * 4 + 3] = t * t * (-0.5 + 0.5 * t);
  }
  return { sources, weights };
}

function blendRows({ columns, values }: Grid, { sources, weights }: Taps, at: number, line: Float64Array): void {
  line.fill(0);
  for (let tap = at; tap < at + 4; tap++) {
    const start = sources[tap] * columns;
    for (let column = 0; column < columns; column++) line[column] += weights[tap] * values[start + column];
  }
}

function blendColumns(line: Float64Array, { sources, weights }: Taps, out: Float32Array): void {
  for (let column = 0, at = 0; column < out.length; column++, at += 4) {
    out[column] =
      weights[at] * line[sources[at]] +
      weights[at + 1] * line[sources[at + 1]] +
      weights[at + 2] * line[sources[at + 2]] +
      weights[at + 3] * line[sources[at + 3]];
  }
}

/** Smooths a grid in place with a 1-2-1 kernel along both axes. */
export function blur({ columns, rows, values }: Grid, passes = 1): void {
  const above = new Float32Array(columns);
  for (let pass = 0; pass < passes; pass++) {
    for (let start = 0; start < values.length; start += columns) {
      for (let at = start, end = start + columns - 1, before = values[at]; at <= end; at++) {
        const here = values[at];
        values[at] = 0.25 * (before + 2 * here + values[at < end ? at + 1 : at]);
        before = here;
      }
    }
    above.set(values.subarray(0, columns));
    for (let row = 0, at = 0; row < rows; row++) {
      const below = row + 1 < rows ? columns : 0;
      for (let column = 0; column < columns; column++, at++) {
        const here = values[at];
        values[at] = 0.25 * (above[column] + 2 * here + values[at + below]);
        above[column] = here;
      }
    }
  }
}

/** Replaces each value with the mean of those within a radius along each axis. The cost does not depend on the radii. */
export function boxBlur({ columns, rows, values }: Grid, radiusX: number, radiusZ: number): void {
  const sums = new Float64Array(Math.max(columns, rows) + 1);
  if (radiusX > 0) for (let row = 0; row < rows; row++) averageLine(values, row * columns, 1, columns, radiusX, sums);
  if (radiusZ > 0)
    for (let column = 0; column < columns; column++) averageLine(values, column, columns, rows, radiusZ, sums);
}

/** The window narrows toward each end and stays centred, so that an even slope is left as it is. */
function averageLine(
  values: Float32Array,
  start: number,
  step: number,
  count: number,
  radius: number,
  sums: Float64Array,
): void {
  for (let n = 0; n < count; n++) sums[n + 1] = sums[n] + values[start + n * step];
  for (let n = 0; n < count; n++) {
    const reach = Math.min(radius, n, count - 1 - n);
    values[start + n * step] = (sums[n + reach + 1] - sums[n - reach]) / (2 * reach + 1);
  }
}
