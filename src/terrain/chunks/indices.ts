import type { GridSize } from "../grid.js";

/** The vertex indices along one side of a chunk: `count` of them, `step` apart. */
interface Side {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

/** The four sides of a chunk's vertex grid, in the order in which their skirt vertices are stored after the grid. */
export function chunkSides({ columns, rows }: GridSize): Side[] {
  return [
    { start: 0, step: 1, count: columns },
    { start: columns - 1, step: columns, count: rows },
    { start: columns * rows - 1, step: -1, count: columns },
    { start: columns * (rows - 1), step: -columns, count: rows },
  ];
}

/**
 * The index buffer of a terrain chunk: its grid, then its skirt, the vertical strip round it that hides cracks between
 * levels of detail. All chunks of one size share it.
 */
export function chunkIndices(size: GridSize): Uint16Array {
  const { columns, rows } = size;
  const indices: number[] = [];
  const addQuad = (a: number, b: number, c: number, d: number): number => indices.push(a, b, c, a, c, d);
  for (let row = 0; row < rows - 1; row++) {
    for (let at = row * columns; at < (row + 1) * columns - 1; at++)
      addQuad(at, at + 1, at + columns + 1, at + columns);
  }
  let skirtStart = columns * rows;
  for (const { start, step, count } of chunkSides(size)) {
    for (let n = 1; n < count; n++)
      addQuad(skirtStart + n - 1, skirtStart + n, start + n * step, start + (n - 1) * step);
    skirtStart += count;
  }
  return Uint16Array.from(indices);
}
