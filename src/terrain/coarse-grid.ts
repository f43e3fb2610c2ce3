import { type Grid, type GridSize, gridFrom } from "./grid.js";

/**
 * The coarse grid has every fourth vertex along each axis. Erosion, drainage and climate run on it, for a sixteenth of
 * the work and no visible loss.
 */
export const COARSE_STRIDE = 4;

export function coarseSize({ columns, rows }: GridSize): GridSize {
  return { columns: Math.ceil((columns - 1) / COARSE_STRIDE) + 1, rows: Math.ceil((rows - 1) / COARSE_STRIDE) + 1 };
}

/** Makes the coarse grid by point sampling, with no filter. */
export function downsample(fine: Grid): Grid {
  return gridFrom(coarseSize(fine), (column, row) => {
    const nearestRow = Math.min(row * COARSE_STRIDE, fine.rows - 1);
    return fine.values[nearestRow * fine.columns + Math.min(column * COARSE_STRIDE, fine.columns - 1)];
  });
}
