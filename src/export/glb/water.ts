import { type Grid, rangeOf } from "../../terrain/grid.js";
import { DRY } from "../../terrain/region.js";
import type { Snapshot } from "../snapshot.js";
import type { Shape } from "./model-writer.js";

/** One rectangle at sea level, if any ground is below it. */
export function meshSea({ heights, bounds: { minX, maxX, minZ, maxZ } }: Snapshot): Shape {
  const corners = [minX, 0, minZ, maxX, 0, minZ, minX, 0, maxZ, maxX, 0, maxZ];
  return sheetOf(rangeOf(heights.values)[0] < 0 ? corners : []);
}

/** A quadrilateral for each cell of a stream, and for each level run of a lake's cells. The banks hide their edges. */
export function meshFreshWater({ bounds, spacing }: Snapshot, { columns, rows, values }: Grid): Shape {
  const corners: number[] = [];
  const isWet = (at: number): boolean => values[at] !== DRY && values[at + columns] !== DRY;
  const isLevel = (a: number, b: number): boolean =>
    values[a] === values[b] && values[a + columns] === values[b + columns];
  for (let row = 0; row < rows - 1; row++) {
    const start = row * columns;
    for (let west = 0, east = 1; east < columns; west = east++) {
      if (!isWet(start + west) || !isWet(start + east)) continue;
      if (isLevel(start + west, start + east))
        while (east + 1 < columns && isLevel(start + west, start + east + 1)) east++;
      for (const line of [row, row + 1])
        for (const column of [west, east])
          corners.push(bounds.minX + column * spacing, values[line * columns + column], bounds.minZ + line * spacing);
    }
  }
  return sheetOf(corners);
}

/** Each four corners are the two of a quadrilateral with the lower z, then the two with the higher, west first. */
function sheetOf(positions: readonly number[]): Shape {
  const indices: number[] = [];
  for (let first = 0; first < positions.length / 3; first += 4)
    indices.push(first, first + 2, first + 3, first, first + 3, first + 1);
  return { positions, normals: positions.map((_, at) => Number(at % 3 === 1)), indices };
}
