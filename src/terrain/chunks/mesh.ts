import type { Grid, Window } from "../grid.js";
import { type Heights, riseAlongX, riseAlongZ } from "../heights.js";

export interface ChunkOrder {
  /** The vertices of the region that the chunk covers. */
  readonly window: Window;
  /** It uses every so many of them. */
  readonly stride: number;
  readonly spacing: number;
  /** How deep the skirt reaches on the region's own edges, where there may be no neighbour to meet. */
  readonly floor: number;
}

/** A grid of vertices followed by a skirt. Positions are relative to the chunk's first vertex, but y is true. */
export interface ChunkGeometry {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint16Array;
  /** For each grid vertex, the height of the next coarser level, which is what it morphs from. */
  readonly coarseHeights: Float32Array;
}

/**
 * Each side hangs a skirt down to the lowest true ground along it. Any neighbour's edge, at any level
 * and at any point of a morph, is a blend of heights from that same line, so no gap can open.
 */
export function meshChunk(heights: Heights, order: ChunkOrder): ChunkGeometry {
  const { window, stride } = order;
  const columns = Math.ceil((window.lastColumn - window.firstColumn) / stride) + 1;
  const rows = Math.ceil((window.lastRow - window.firstRow) / stride) + 1;
  const vertexCount = columns * rows + 2 * (columns + rows);
  const quadCount = (columns - 1) * (rows - 1) + 2 * (columns + rows - 2);
  // One allocation, and one buffer to hand back from a worker.
  const buffer = new ArrayBuffer(4 * (6 * vertexCount + columns * rows) + 12 * quadCount);
  const geometry: ChunkGeometry = {
    positions: new Float32Array(buffer, 0, 3 * vertexCount),
    normals: new Float32Array(buffer, 12 * vertexCount, 3 * vertexCount),
    coarseHeights: new Float32Array(buffer, 24 * vertexCount, columns * rows),
    indices: new Uint16Array(buffer, 24 * vertexCount + 4 * columns * rows),
  };
  placeVertices(heights, order, columns, rows, geometry);
  findCoarseHeights(columns, rows, geometry);
  joinVertices(columns, rows, geometry.indices);
  hangSkirts(heights, order, columns, rows, geometry);
  return geometry;
}

/** Normals come from the finest grid at every level, so chunks that share a vertex share its normal. */
function placeVertices(heights: Heights, order: ChunkOrder, columns: number, rows: number, out: ChunkGeometry): void {
  const { window, stride, spacing } = order;
  const { values } = heights;
  const { positions, normals } = out;
  for (let j = 0, to = 0; j < rows; j++) {
    const row = Math.min(window.firstRow + j * stride, window.lastRow);
    for (let i = 0; i < columns; i++, to += 3) {
      const column = Math.min(window.firstColumn + i * stride, window.lastColumn);
      const at = row * heights.columns + column;
      const fallX = -riseAlongX(heights, at, column, row);
      const fallZ = -riseAlongZ(heights, at, column, row);
      const scale = 1 / Math.sqrt(fallX * fallX + 4 * spacing * spacing + fallZ * fallZ);
      positions[to] = (column - window.firstColumn) * spacing;
      positions[to + 1] = values[at];
      positions[to + 2] = (row - window.firstRow) * spacing;
      normals[to] = fallX * scale;
      normals[to + 1] = 2 * spacing * scale;
      normals[to + 2] = fallZ * scale;
    }
  }
}

/** An odd vertex lies midway along an edge or a diagonal of the coarser level. */
function findCoarseHeights(columns: number, rows: number, { positions, coarseHeights }: ChunkGeometry): void {
  for (let j = 0, at = 0; j < rows; j++) {
    const down = j < rows - 1 ? (j & 1) * columns : 0;
    for (let i = 0; i < columns; i++, at++) {
      const step = down + (i < columns - 1 ? i & 1 : 0);
      coarseHeights[at] = (positions[3 * (at - step) + 1] + positions[3 * (at + step) + 1]) / 2;
    }
  }
}

function joinVertices(columns: number, rows: number, indices: Uint16Array): void {
  for (let j = 0, to = 0; j < rows - 1; j++) {
    for (let at = j * columns, end = at + columns - 1; at < end; at++, to += 6) {
      setQuad(indices, to, at, at + 1, at + columns + 1, at + columns);
    }
  }
}

function hangSkirts(heights: Grid, order: ChunkOrder, columns: number, rows: number, out: ChunkGeometry): void {
  const { positions, normals, indices } = out;
  const { window } = order;
  const sides = [
    { start: 0, step: 1, count: columns, line: { ...window, lastRow: window.firstRow } },
    { start: columns - 1, step: columns, count: rows, line: { ...window, firstColumn: window.lastColumn } },
    { start: columns * rows - 1, step: -1, count: columns, line: { ...window, firstRow: window.lastRow } },
    { start: columns * (rows - 1), step: -columns, count: rows, line: { ...window, lastColumn: window.firstColumn } },
  ];
  let vertex = columns * rows;
  let to = 6 * (columns - 1) * (rows - 1);
  for (const { start, step, count, line } of sides) {
    const hem = hemHeight(heights, line, order);
    for (let n = 0, top = start; n < count; n++, top += step, vertex++) {
      for (let axis = 0; axis < 3; axis++) {
        positions[3 * vertex + axis] = axis === 1 ? hem : positions[3 * top + axis];
        normals[3 * vertex + axis] = normals[3 * top + axis];
      }
      if (n === 0) continue;
      setQuad(indices, to, vertex - 1, vertex, top, top - step);
      to += 6;
    }
  }
}

function hemHeight({ columns, rows, values }: Grid, line: Window, { floor, spacing }: ChunkOrder): number {
  const onEdge =
    line.lastColumn === 0 || line.lastRow === 0 || line.firstColumn === columns - 1 || line.firstRow === rows - 1;
  const step = line.firstRow === line.lastRow ? 1 : columns;
  const end = line.lastRow * columns + line.lastColumn;
  let lowest = onEdge ? floor : Infinity;
  for (let at = line.firstRow * columns + line.firstColumn; at <= end; at += step) {
    if (values[at] < lowest) lowest = values[at];
  }
  return lowest - spacing / 4;
}

/** Two triangles that share the diagonal from `a` to `c`. */
function setQuad(indices: Uint16Array, at: number, a: number, b: number, c: number, d: number): void {
  indices[at] = a;
  indices[at + 1] = b;
  indices[at + 2] = c;
  indices[at + 3] = a;
  indices[at + 4] = c;
  indices[at + 5] = d;
}
