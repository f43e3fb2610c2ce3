import { createGrid, type Grid, type GridSize } from "./grid.js";

const FAR = 1e9;

/** Each vertex's distance in cells to the nearest target, by two chamfer sweeps. At most 9% long. */
export function distanceField(size: GridSize, isTarget: (index: number) => boolean): Grid {
  const field = createGrid(size);
  for (let index = 0; index < field.values.length; index++) field.values[index] = isTarget(index) ? 0 : FAR;
  sweep(field, 1);
  sweep(field, -1);
  return field;
}

function sweep({ columns, rows, values }: Grid, way: 1 | -1): void {
  for (let row = 0, at = way > 0 ? 0 : values.length - 1; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += way) {
      let least = values[at];
      if (column > 0) least = Math.min(least, values[at - way] + 1);
      if (row > 0) {
        const behind = at - way * columns;
        least = Math.min(least, values[behind] + 1);
        if (column > 0) least = Math.min(least, values[behind - way] + Math.SQRT2);
        if (column + 1 < columns) least = Math.min(least, values[behind + way] + Math.SQRT2);
      }
      values[at] = least;
    }
  }
}

/** Cells from each vertex to the line between land and sea. Negative at sea. */
export function signedDistance(size: GridSize, isLand: (index: number) => boolean): Grid {
  const field = distanceField(size, (at) => !isLand(at));
  const toLand = distanceField(size, isLand).values;
  for (let at = 0; at < toLand.length; at++)
    field.values[at] = toLand[at] > 0 ? 0.5 - toLand[at] : field.values[at] - 0.5;
  return field;
}
