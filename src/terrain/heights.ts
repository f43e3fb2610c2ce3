import type { Grid } from "./grid.js";

/** No height that a level or an edit asks for may be further than this from sea level, in metres. */
export const MAX_ABS_HEIGHT = 12_000;

/** The heights of the line of vertices just outside each side of a grid. */
export type Border = Record<"lowX" | "highX" | "lowZ" | "highZ", Float32Array>;

/** A region's heights, with a border of ghost vertices so that normals agree where two regions meet. */
export interface Heights extends Grid {
  readonly border: Border;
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
