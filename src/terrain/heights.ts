import { crop, type Grid } from "./grid.js";

/** No given height is further than this from sea level, in metres. */
export const HIGHEST = 12_000;

/** A region's heights, and the line of vertices just beyond each side, so that normals agree across its borders. */
export interface Heights extends Grid {
  readonly apron: Record<"lowX" | "highX" | "lowZ" | "highZ", Float32Array>;
}

/** Takes the outermost ring of a grid as the apron of the rest. */
export function peelApron(grid: Grid): Heights {
  const [lastColumn, lastRow] = [grid.columns - 2, grid.rows - 2];
  const inner = { firstColumn: 1, lastColumn, firstRow: 1, lastRow };
  const column = (at: number): Float32Array => crop(grid, { ...inner, firstColumn: at, lastColumn: at }).values;
  const row = (at: number): Float32Array => crop(grid, { ...inner, firstRow: at, lastRow: at }).values;
  return {
    ...crop(grid, inner),
    apron: { lowX: column(0), highX: column(lastColumn + 1), lowZ: row(0), highZ: row(lastRow + 1) },
  };
}

/** For ground with no neighbour: each slope at the edge simply carries on. */
export function withOwnApron(grid: Grid): Heights {
  const { columns, rows, values } = grid;
  const beyond = (count: number, start: number, step: number, inward: number): Float32Array =>
    Float32Array.from({ length: count }, (_, n) => 2 * values[start + n * step] - values[start + n * step + inward]);
  const apron = {
    lowX: beyond(rows, 0, columns, 1),
    highX: beyond(rows, columns - 1, columns, -1),
    lowZ: beyond(columns, 0, 1, columns),
    highZ: beyond(columns, (rows - 1) * columns, 1, -columns),
  };
  return { columns, rows, values, apron };
}

/** The rise from the vertex before `at` to the one after it. */
export function riseAlongX({ columns, values, apron }: Heights, at: number, column: number, row: number): number {
  return (column < columns - 1 ? values[at + 1] : apron.highX[row]) - (column > 0 ? values[at - 1] : apron.lowX[row]);
}

export function riseAlongZ({ columns, rows, values, apron }: Heights, at: number, column: number, row: number): number {
  const after = row < rows - 1 ? values[at + columns] : apron.highZ[column];
  return after - (row > 0 ? values[at - columns] : apron.lowZ[column]);
}
