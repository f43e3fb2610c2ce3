import { clamp } from "../core/maths.js";
import { COARSE_STRIDE } from "./coarse-grid.js";
import { createGrid, type Grid, type GridSize } from "./grid.js";

/** Interpolates a coarse grid back to the full `size`. */
export function upsample(coarse: Grid, size: GridSize): Grid {
  return resample(coarse, size, 1 / COARSE_STRIDE, 1 / COARSE_STRIDE);
}

/** Resamples a grid to another size, with the corners in the same places. */
export function resizeGrid(grid: Grid, size: GridSize): Grid {
  if (grid.columns === size.columns && grid.rows === size.rows) return grid;
  return resample(grid, size, (grid.columns - 1) / (size.columns - 1), (grid.rows - 1) / (size.rows - 1));
}

/**
 * Separable bicubic (Catmull–Rom) interpolation. Bilinear would leave creases along the source's grid lines, which a
 * low sun picks out.
 */
function resample(grid: Grid, size: GridSize, columnStep: number, rowStep: number): Grid {
  const columnTaps = cubicTaps(size.columns, columnStep, grid.columns);
  const rowTaps = cubicTaps(size.rows, rowStep, grid.rows);
  const result = createGrid(size);
  const line = new Float64Array(grid.columns);
  for (let row = 0; row < size.rows; row++) {
    blendRows(grid, rowTaps, row * 4, line);
    blendColumns(line, columnTaps, result.values.subarray(row * size.columns, (row + 1) * size.columns));
  }
  return result;
}

/** For each output sample along one axis, the indices of four source samples and their weights. */
interface Taps {
  readonly sources: Int32Array;
  readonly weights: Float64Array;
}

function cubicTaps(count: number, step: number, sourceCount: number): Taps {
  const sources = new Int32Array(count * 4);
  const weights = new Float64Array(count * 4);
  for (let index = 0; index < count; index++) {
    const base = Math.floor(index * step);
    const t = index * step - base;
    for (let tap = 0; tap < 4; tap++) sources[index * 4 + tap] = clamp(base + tap - 1, 0, sourceCount - 1);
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
