import type { Bounds } from "../core/geometry.js";
import type { Grid, GridWindow } from "./grid.js";
import type { Heights } from "./heights.js";

/** The value in `waterLevels` of a vertex with no lake or stream at it or beside it. */
export const DRY = -1e9;

export interface Lake {
  /** The height of the water's surface. */
  readonly level: number;
  /** The bounding rectangle of the lake's vertices. */
  readonly window: GridWindow;
}

export interface StreamPoint {
  /** The position in the region's vertex grid. It may be fractional. */
  readonly column: number;
  readonly row: number;
  /** The height of the water's surface. */
  readonly level: number;
  /** Metres from the middle to a bank. */
  readonly halfWidth: number;
}

/** A stream's centre line, from a spring or a lake down to the sea, a lake or a larger stream. */
export type Stream = readonly StreamPoint[];

/** The chunks (square ground meshes) of one level of detail. Each array has one value per chunk, row by row. */
export interface ChunkLevel {
  readonly columns: number;
  readonly rows: number;
  /** The geometric error: a bound on how far the chunk's mesh is from the full-detail ground, in metres. */
  readonly errors: Float32Array;
  /** The lowest and highest ground in the chunk. */
  readonly minHeights: Float32Array;
  readonly maxHeights: Float32Array;
  /** The region's revision when the chunk last changed. */
  readonly revisions: Uint32Array;
}

/** One rectangle of finished terrain, as plain data. A finite island is a single region. */
export interface Region {
  /** The region's coordinates in the grid of regions. The one round the origin is 0, 0. */
  readonly column: number;
  readonly row: number;
  readonly bounds: Bounds;
  readonly heights: Heights;
  /** The surface height of lakes and streams, extended one vertex up their banks. `DRY` elsewhere. */
  readonly waterLevels: Grid;
  lakes: Lake[];
  streams: Stream[];
  /** From 0 to 1, on the coarse grid, which has every fourth vertex along each axis. */
  moisture: Grid;
  /** Metres to the sea, on the coarse grid. */
  seaDistance: Grid;
  /** The height, in metres, at which the temperature is the level's `summitTemperature`. */
  summit: number;
  /** For each vertex, the index of its biome. */
  readonly biomes: Uint8Array;
  /** The errors and height ranges of the chunks at each level of detail, finest first. */
  readonly chunkLevels: ChunkLevel[];
  /** Incremented by each edit. */
  revision: number;
}
