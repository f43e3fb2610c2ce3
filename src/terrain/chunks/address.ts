import type { Region } from "../region.js";

/**
 * A chunk is a square of ground at one level of detail, and this is its position in the quadtree. Level 0 is the
 * finest. Columns and rows count that level's chunks from the corner of the region at the origin.
 */
export interface ChunkAddress {
  readonly level: number;
  readonly column: number;
  readonly row: number;
}

/** The number of distinct columns, and of rows, that fit in a key. */
const KEY_SPAN = 0x1000000;

/** Packs an address into one number, for use as a map key. */
export function chunkKey(level: number, column: number, row: number): number {
  return ((row + KEY_SPAN / 2) * KEY_SPAN + column + KEY_SPAN / 2) * 32 + level;
}

export function chunkKeyOf({ level, column, row }: ChunkAddress): number {
  return chunkKey(level, column, row);
}

export function parentChunk({ level, column, row }: ChunkAddress): ChunkAddress {
  return { level: level + 1, column: column >> 1, row: row >> 1 };
}

/** The one chunk that covers a whole region. */
export function rootChunk(region: Region): ChunkAddress {
  return { level: region.chunkLevels.length - 1, column: region.column, row: region.row };
}

/** The same chunk, counted from its region's corner. */
export function localAddress(region: Region, { level, column, row }: ChunkAddress): ChunkAddress {
  const chunksPerRegion = 1 << (region.chunkLevels.length - 1 - level);
  return { level, column: column - region.column * chunksPerRegion, row: row - region.row * chunksPerRegion };
}

/** The chunk's index in the region's arrays for its level, or −1 if it lies outside the region. */
export function chunkIndexIn(region: Region, address: ChunkAddress): number {
  const { level, column, row } = localAddress(region, address);
  const { columns, rows } = region.chunkLevels[level];
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

export function regionOfChunk(regions: readonly Region[], address: ChunkAddress): Region | undefined {
  return regions.find((region) => chunkIndexIn(region, address) >= 0);
}
