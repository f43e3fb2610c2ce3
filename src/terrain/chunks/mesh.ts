import type { Grid, GridSize, GridWindow } from "../grid.js";
import { type Heights, riseAlongX, riseAlongZ } from "../heights.js";
import { chunkSides } from "./indices.js";

/** Which part of a region's heightfield to mesh, and at what level of detail. */
export interface ChunkMeshSpec {
  /** The vertices of the region that the chunk covers. */
  readonly window: GridWindow;
  /** The mesh uses every `stride`th vertex along each axis. */
  readonly stride: number;
  /** Metres between the heightfield's vertices. */
  readonly spacing: number;
  /** The y that the skirt must reach down to on the region's own edges, where there may be no neighbour to meet. */
  readonly floor: number;
}

/** A grid of vertices followed by a skirt. x and z are relative to the chunk's first vertex, and y is absolute. */
export interface ChunkGeometry extends GridSize {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

/**
 * Builds a chunk's vertices, with skirts to hide the cracks between levels of detail, as in Ulrich's chunked LOD. Each
 * side's skirt drops to the lowest full-detail height along that side. A neighbour's edge, at any level and at any
 * point of a geomorph, is a blend of those same heights, so no crack can open.
 */
export function meshChunk(heights: Heights, spec: ChunkMeshSpec): ChunkGeometry {
  const { window, stride } = spec;
  const columns = Math.ceil((window.lastColumn - window.firstColumn) / stride) + 1;
  const rows = Math.ceil((window.lastRow - window.firstRow) / stride) + 1;
  const vertexCount = columns * rows + 2 * (columns + rows);
  // Positions and normals, 12 bytes each per vertex, share one buffer to hand back from a worker.
  const buffer = new ArrayBuffer(24 * vertexCount);
  const geometry: ChunkGeometry = {
    columns,
    rows,
    positions: new Float32Array(buffer, 0, 3 * vertexCount),
    normals: new Float32Array(buffer, 12 * vertexCount, 3 * vertexCount),
  };
  placeVertices(heights, spec, geometry);
  addSkirts(heights, spec, geometry);
  return geometry;
}

/** Normals come from the finest grid at every level, so chunks that share a vertex share its normal. */
function placeVertices(
  heights: Heights,
  spec: ChunkMeshSpec,
  { columns, rows, positions, normals }: ChunkGeometry,
): void {
  const { window, stride, spacing } = spec;
  const { values } = heights;
  for (let j = 0, offset = 0; j < rows; j++) {
    const row = Math.min(window.firstRow + j * stride, window.lastRow);
    for (let i = 0; i < columns; i++, offset += 3) {
      const column = Math.min(window.firstColumn + i * stride, window.lastColumn);
      const at = row * heights.columns + column;
      const normalX = -riseAlongX(heights, at, column, row);
      const normalZ = -riseAlongZ(heights, at, column, row);
      const scale = 1 / Math.sqrt(normalX * normalX + 4 * spacing * spacing + normalZ * normalZ);
      positions[offset] = (column - window.firstColumn) * spacing;
      positions[offset + 1] = values[at];
      positions[offset + 2] = (row - window.firstRow) * spacing;
      normals[offset] = normalX * scale;
      normals[offset + 1] = 2 * spacing * scale;
      normals[offset + 2] = normalZ * scale;
    }
  }
}

function addSkirts(heights: Grid, spec: ChunkMeshSpec, geometry: ChunkGeometry): void {
  const { positions, normals, columns, rows } = geometry;
  const { firstColumn, lastColumn, firstRow, lastRow } = spec.window;
  const skirtBottoms = [
    skirtBottom(heights, spec, firstColumn, firstRow, lastColumn, firstRow),
    skirtBottom(heights, spec, lastColumn, firstRow, lastColumn, lastRow),
    skirtBottom(heights, spec, firstColumn, lastRow, lastColumn, lastRow),
    skirtBottom(heights, spec, firstColumn, firstRow, firstColumn, lastRow),
  ];
  let offset = 3 * columns * rows;
  for (const [side, { start, step, count }] of chunkSides(geometry).entries()) {
    for (let n = 0, top = 3 * start; n < count; n++, top += 3 * step, offset += 3) {
      positions[offset] = positions[top];
      positions[offset + 1] = skirtBottoms[side];
      positions[offset + 2] = positions[top + 2];
      normals[offset] = normals[top];
      normals[offset + 1] = normals[top + 1];
      normals[offset + 2] = normals[top + 2];
    }
  }
}

/** The y of the bottom of the skirt along one side of a chunk. */
function skirtBottom(
  { columns, rows, values }: Grid,
  { floor, spacing }: ChunkMeshSpec,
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
