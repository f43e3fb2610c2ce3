import { crop, type Grid } from "./grid.js";
import type { Heights } from "./heights.js";

// A border is the ring of ghost heights just outside a grid, which normals at the grid's edge need.

/** Splits a grid into its interior and a border made of its outermost ring. */
export function splitOffBorder(grid: Grid): Heights {
  const [lastColumn, lastRow] = [grid.columns - 2, grid.rows - 2];
  const inner = { firstColumn: 1, lastColumn, firstRow: 1, lastRow };
  const column = (at: number): Float32Array => crop(grid, { ...inner, firstColumn: at, lastColumn: at }).values;
  const row = (at: number): Float32Array => crop(grid, { ...inner, firstRow: at, lastRow: at }).values;
  return {
    ...crop(grid, inner),
    border: { lowX: column(0), highX: column(lastColumn + 1), lowZ: row(0), highZ: row(lastRow + 1) },
  };
}

/** Adds a border by linear extrapolation, for ground with no neighbour to take one from. */
export function withExtrapolatedBorder(grid: Grid): Heights {
  const { columns, rows, values } = grid;
  const extrapolate = (count: number, start: number, step: number, inward: number): Float32Array =>
    Float32Array.from({ length: count }, (_, n) => 2 * values[start + n * step] - values[start + n * step + inward]);
  const border = {
    lowX: extrapolate(rows, 0, columns, 1),
    highX: extrapolate(rows, columns - 1, columns, -1),
    lowZ: extrapolate(columns, 0, 1, columns),
    highZ: extrapolate(columns, (rows - 1) * columns, 1, -columns),
  };
  return { columns, rows, values, border };
}
