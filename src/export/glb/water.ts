import { type Grid, rangeOf } from "../../terrain/grid.js";
import { DRY } from "../../terrain/region.js";
import type { Snapshot } from "../snapshot.js";
import type { MeshData } from "./model-writer.js";

/** One rectangle at sea level, if any ground is below it. */
export function meshSea({ heights, bounds: { minX, maxX, minZ, maxZ } }: Snapshot): MeshData {
  const corners = [minX, 0, minZ, maxX, 0, minZ, minX, 0, maxZ, maxX, 0, maxZ];
  return meshQuads(rangeOf(heights.values)[0] < 0 ? corners : []);
}

/**
 * Meshes a grid of water levels: a quad for each cell of a stream, and one for each flat run of a lake's cells along a
 * row (greedy meshing). The banks hide the quads' edges.
 */
export function meshFreshWater({ bounds, spacing }: Snapshot, { columns, rows, values }: Grid): MeshData {
  const corners: number[] = [];
  // Both tests look at a vertex and at the one in the next row, which together make one side of a cell.
  const isWet = (at: number): boolean => values[at] !== DRY && values[at + columns] !== DRY;
  const isSameLevel = (a: number, b: number): boolean =>
    values[a] === values[b] && values[a + columns] === values[b + columns];
  for (let row = 0; row < rows - 1; row++) {
    const rowStart = row * columns;
    for (let west = 0, east = 1; east < columns; west = east++) {
      if (!isWet(rowStart + west) || !isWet(rowStart + east)) continue;
      if (isSameLevel(rowStart + west, rowStart + east))
        while (east + 1 < columns && isSameLevel(rowStart + west, rowStart + east + 1)) east++;
      for (const cornerRow of [row, row + 1])
        for (const column of [west, east])
          corners.push(
            bounds.minX + column * spacing,
            values[cornerRow * columns + column],
            bounds.minZ + cornerRow * spacing,
          );
    }
  }
  return meshQuads(corners);
}

/** Upward-facing quads. Each has four corners in `positions`: west and east at the lower z, then at the higher z. */
function meshQuads(positions: readonly number[]): MeshData {
  const indices: number[] = [];
  for (let first = 0; first < positions.length / 3; first += 4)
    indices.push(first, first + 2, first + 3, first, first + 3, first + 1);
  return { positions, normals: positions.map((_, at) => Number(at % 3 === 1)), indices };
}
