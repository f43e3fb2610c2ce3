import { createGrid, type Grid, type GridSize } from "./grid.js";

const UNREACHED = 1e9;

/**
 * Each vertex's distance in cells to the nearest target, by a two-pass chamfer distance transform with weights 1 and
 * √2. It overestimates the Euclidean distance by at most 9%.
 */
export function distanceField(size: GridSize, isTarget: (index: number) => boolean): Grid {
  const field = createGrid(size);
  for (let index = 0; index < field.values.length; index++) field.values[index] = isTarget(index) ? 0 : UNREACHED;
  sweep(field, 1);
  sweep(field, -1);
  return field;
}

/** One raster pass, forward or backward, that updates each vertex from the four neighbours already visited. */
function sweep({ columns, rows, values }: Grid, direction: 1 | -1): void {
  for (let row = 0, at = direction > 0 ? 0 : values.length - 1; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += direction) {
      let nearest = values[at];
      if (column > 0) nearest = Math.min(nearest, values[at - direction] + 1);
      if (row > 0) {
        const previousRow = at - direction * columns;
        nearest = Math.min(nearest, values[previousRow] + 1);
        if (column > 0) nearest = Math.min(nearest, values[previousRow - direction] + Math.SQRT2);
        if (column + 1 < columns) nearest = Math.min(nearest, values[previousRow + direction] + Math.SQRT2);
      }
      values[at] = nearest;
    }
  }
}
