import type { Grid, GridWindow } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import type { ChunkLevel, Region } from "../region.js";

/**
 * Allocates a region's levels of detail: one for each doubling of the vertex spacing, up to a single chunk that covers
 * the region.
 */
export function createChunkLevels(plan: TerrainPlan): ChunkLevel[] {
  const levels: ChunkLevel[] = [];
  for (let span: number = plan.settings.chunkSize; ; span *= 2) {
    const columns = Math.ceil((plan.columns - 1) / span);
    const rows = Math.ceil((plan.rows - 1) / span);
    const [errors, minHeights, maxHeights] = [0, 1, 2].map(() => new Float32Array(columns * rows));
    levels.push({ columns, rows, errors, minHeights, maxHeights, revisions: new Uint32Array(columns * rows) });
    if (columns === 1 && rows === 1) return levels;
  }
}

/**
 * Computes the height range and the geometric error of every chunk that holds a vertex of `window`. It works up the
 * quadtree: a chunk's error is its worst child's plus the error of dropping every other vertex, which bounds its
 * distance from the full-detail ground.
 */
export function measureChunks(region: Region, chunkSize: number, window: GridWindow): void {
  for (const [level, chunks] of region.chunkLevels.entries()) {
    const span = chunkSize << level;
    const lastRow = Math.min(chunks.rows - 1, Math.floor(window.lastRow / span));
    const lastColumn = Math.min(chunks.columns - 1, Math.floor(window.lastColumn / span));
    for (let row = Math.max(0, Math.ceil(window.firstRow / span) - 1); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(window.firstColumn / span) - 1); column <= lastColumn; column++) {
        const vertices = chunkWindow(region.heights, span, column, row);
        const at = row * chunks.columns + column;
        chunks.revisions[at] = region.revision;
        if (level === 0) measureHeights(region.heights, vertices, chunks, at);
        else {
          mergeChildren(region.chunkLevels[level - 1], column, row, chunks, at);
          chunks.errors[at] += decimationError(region.heights, vertices, 1 << level);
        }
      }
    }
  }
}

/** The vertices of a chunk `span` cells wide. One at the region's far edge may be cut short. */
export function chunkWindow({ columns, rows }: Grid, span: number, column: number, row: number): GridWindow {
  return {
    firstColumn: column * span,
    lastColumn: Math.min(columns - 1, (column + 1) * span),
    firstRow: row * span,
    lastRow: Math.min(rows - 1, (row + 1) * span),
  };
}

function measureHeights({ columns, values }: Grid, window: GridWindow, chunks: ChunkLevel, chunk: number): void {
  let low = Infinity;
  let high = -Infinity;
  for (let row = window.firstRow; row <= window.lastRow; row++) {
    for (let at = row * columns + window.firstColumn, end = row * columns + window.lastColumn; at <= end; at++) {
      if (values[at] < low) low = values[at];
      if (values[at] > high) high = values[at];
    }
  }
  chunks.minHeights[chunk] = low;
  chunks.maxHeights[chunk] = high;
}

function mergeChildren(children: ChunkLevel, column: number, row: number, chunks: ChunkLevel, chunk: number): void {
  chunks.errors[chunk] = 0;
  chunks.minHeights[chunk] = Infinity;
  chunks.maxHeights[chunk] = -Infinity;
  for (let childRow = 2 * row; childRow < Math.min(children.rows, 2 * row + 2); childRow++) {
    for (let childColumn = 2 * column; childColumn < Math.min(children.columns, 2 * column + 2); childColumn++) {
      const child = childRow * children.columns + childColumn;
      chunks.errors[chunk] = Math.max(chunks.errors[chunk], children.errors[child]);
      chunks.minHeights[chunk] = Math.min(chunks.minHeights[chunk], children.minHeights[child]);
      chunks.maxHeights[chunk] = Math.max(chunks.maxHeights[chunk], children.maxHeights[child]);
    }
  }
}

/** The largest vertical distance from a vertex of the next finer level to this level's edges and diagonals. */
function decimationError({ columns, values }: Grid, window: GridWindow, stride: number): number {
  const half = stride / 2;
  let maxError = 0;
  for (let row = window.firstRow; row <= window.lastRow; row += stride) {
    const [rowStart, middleRowStart] = [row * columns, Math.min(row + half, window.lastRow) * columns];
    const farRowStart = Math.min(row + stride, window.lastRow) * columns;
    for (let column = window.firstColumn; column <= window.lastColumn; column += stride) {
      const middleColumn = Math.min(column + half, window.lastColumn);
      const farColumn = Math.min(column + stride, window.lastColumn);
      const corner = values[rowStart + column];
      const alongX = Math.abs(values[rowStart + middleColumn] - (corner + values[rowStart + farColumn]) / 2);
      const alongZ = Math.abs(values[middleRowStart + column] - (corner + values[farRowStart + column]) / 2);
      const diagonal = Math.abs(values[middleRowStart + middleColumn] - (corner + values[farRowStart + farColumn]) / 2);
      maxError = Math.max(maxError, alongX, alongZ, diagonal);
    }
  }
  return maxError;
}
