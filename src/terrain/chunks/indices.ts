import type { GridSize } from "../grid.js";

/** A run of vertices along one side of a chunk. */
interface Side {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

/** Once round the chunk, in the order in which the skirt's vertices follow the grid's. */
export function sidesOf({ columns, rows }: GridSize): Side[] {
  return [
    { start: 0, step: 1, count: columns },
    { start: columns - 1, step: columns, count: rows },
    { start: columns * rows - 1, step: -1, count: columns },
    { start: columns * (rows - 1), step: -columns, count: rows },
  ];
}

/** The triangles of the grid and its skirt. They are the same for every chunk of a size. */
export function chunkIndices(size: GridSize): Uint16Array {
  const { columns, rows } = size;
  const indices: number[] = [];
  const addQuad = (a: number, b: number, c: number, d: number): number => indices.push(a, b, c, a, c, d);
  for (let row = 0; row < rows - 1; row++) {
    for (let at = row * columns; at < (row + 1) * columns - 1; at++)
      addQuad(at, at + 1, at + columns + 1, at + columns);
  }
  let hem = columns * rows;
  for (const { start, step, count } of sidesOf(size)) {
    for (let n = 1; n < count; n++) addQuad(hem + n - 1, hem + n, start + n * step, start + (n - 1) * step);
    hem += count;
  }
  return Uint16Array.from(indices);
}
