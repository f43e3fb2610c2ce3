import type { Grid, GridSize, Window } from "../grid.js";
import { type Heights, riseAlongX, riseAlongZ } from "../heights.js";
import { sidesOf } from "./indices.js";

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
export interface ChunkGeometry extends GridSize {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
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
  // One allocation, and one buffer to hand back from a worker.
  const buffer = new ArrayBuffer(24 * vertexCount);
  const geometry: ChunkGeometry = {
    columns,
    rows,
    positions: new Float32Array(buffer, 0, 3 * vertexCount),
    normals: new Float32Array(buffer, 12 * vertexCount, 3 * vertexCount),
  };
  placeVertices(heights, order, geometry);
  hangSkirts(heights, order, geometry);
  return geometry;
}

/** Normals come from the finest grid at every level, so chunks that share a vertex share its normal. */
function placeVertices(
  heights: Heights,
  order: ChunkOrder,
  { columns, rows, positions, normals }: ChunkGeometry,
): void {
  const { window, stride, spacing } = order;
  const { values } = heights;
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

function hangSkirts(heights: Grid, order: ChunkOrder, geometry: ChunkGeometry): void {
  const { positions, normals, columns, rows } = geometry;
  const { firstColumn, lastColumn, firstRow, lastRow } = order.window;
  const hems = [
    hemHeight(heights, order, firstColumn, firstRow, lastColumn, firstRow),
    hemHeight(heights, order, lastColumn, firstRow, lastColumn, lastRow),
    hemHeight(heights, order, firstColumn, lastRow, lastColumn, lastRow),
    hemHeight(heights, order, firstColumn, firstRow, firstColumn, lastRow),
  ];
  let to = 3 * columns * rows;
  for (const [side, { start, step, count }] of sidesOf(geometry).entries()) {
    for (let n = 0, top = 3 * start; n < count; n++, top += 3 * step, to += 3) {
      positions[to] = positions[top];
      positions[to + 1] = hems[side];
      positions[to + 2] = positions[top + 2];
      normals[to] = normals[top];
      normals[to + 1] = normals[top + 1];
      normals[to + 2] = normals[top + 2];
    }
  }
}

function hemHeight(
  { columns, rows, values }: Grid,
  { floor, spacing }: ChunkOrder,
  fromColumn: number,
  fromRow: number,
  toColumn: number,
  toRow: number,
): number {
  const isOnEdge = toColumn === 0 || toRow === 0 || fromColumn === columns - 1 || fromRow === rows - 1;
  const step = fromRow === toRow ? 1 : columns;
  let lowest = isOnEdge ? floor : Infinity;
  for (let at = fromRow * columns + fromColumn, end = toRow * columns + toColumn; at <= end; at += step) {
    if (values[at] < lowest) lowest = values[at];
  }
  return lowest - spacing / 4;
}
