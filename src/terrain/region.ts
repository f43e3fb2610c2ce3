import type { Bounds } from "../core/geometry.js";
import type { Grid, Window } from "./grid.js";
import type { Heights } from "./heights.js";

/** The water level of a vertex with no lake or stream at it or beside it. */
export const DRY = -1e9;

export interface Lake {
  readonly level: number;
  /** The vertices that it covers lie within this. */
  readonly window: Window;
}

export interface StreamPoint {
  /** In the region's vertices. */
  readonly column: number;
  readonly row: number;
  /** The height of the water's surface. */
  readonly level: number;
  /** Metres from the middle to a bank. */
  readonly halfWidth: number;
}

/** From its spring, or from a lake, down to the sea, a lake or a larger stream. */
export type Stream = readonly StreamPoint[];

/** One value per chunk in each array, row by row. */
export interface ChunkLevel {
  readonly columns: number;
  readonly rows: number;
  /** The furthest that the chunk's mesh strays from the true ground, in metres. */
  readonly errors: Float32Array;
  readonly lows: Float32Array;
  readonly highs: Float32Array;
  /** The region's revision when the chunk last changed. */
  readonly revisions: Uint32Array;
}

/** One rectangle of finished terrain, as plain data. A finite island is a single region. */
export interface Region {
  /** Its place among the regions. The one round the origin is 0, 0. */
  readonly column: number;
  readonly row: number;
  readonly bounds: Bounds;
  readonly heights: Heights;
  /** The surface of lakes and streams, carried one vertex up their banks. `DRY` elsewhere. */
  readonly waterLevels: Grid;
  lakes: Lake[];
  streams: Stream[];
  /** From 0 to 1, on the coarse grid. */
  moisture: Grid;
  /** Metres to the sea, on the coarse grid. */
  toSea: Grid;
  /** The height at which the climate is the summit's. */
  summit: number;
  /** For each vertex, the index of its biome. */
  readonly biomes: Uint8Array;
  /** What streaming needs to know of the chunks at each level of detail, finest first. */
  readonly chunkLevels: ChunkLevel[];
  /** Goes up with each edit. */
  revision: number;
}
