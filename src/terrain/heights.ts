import { crop, type Grid } from "./grid.js";

/** No height that a level or an edit asks for may be further than this from sea level, in metres. */
export const MAX_ABS_HEIGHT = 12_000;

/** The heights of the line of vertices just outside each side of a grid. */
export type Border = Record<"lowX" | "highX" | "lowZ" | "highZ", Float32Array>;

/** A region's heights, with a border of ghost vertices so that normals agree where two regions meet. */
export interface Heights extends Grid {
  readonly border: Border;
}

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

/** The central difference along x: the rise over the two cells round the vertex whose index is `at`. */
export function riseAlongX({ columns, values, border }: Heights, at: number, column: number, row: number): number {
  return (column < columns - 1 ? values[at + 1] : border.highX[row]) - (column > 0 ? values[at - 1] : border.lowX[row]);
}

/** The central difference along z. */
export function riseAlongZ(
  { columns, rows, values, border }: Heights,
  at: number,
  column: number,
  row: number,
): number {
  const after = row < rows - 1 ? values[at + columns] : border.highZ[column];
  return after - (row > 0 ? values[at - columns] : border.lowZ[column]);
}
