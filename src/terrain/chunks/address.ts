import type { Region } from "../region.js";

/** A chunk's place in the quadtree. Level 0 is the finest, and columns and rows count that level's chunks. */
export interface ChunkAddress {
  readonly level: number;
  readonly column: number;
  readonly row: number;
}

const SIDE = 0x1000000;

export function chunkKey(level: number, column: number, row: number): number {
  return ((row + SIDE / 2) * SIDE + column + SIDE / 2) * 32 + level;
}

export function keyOf({ level, column, row }: ChunkAddress): number {
  return chunkKey(level, column, row);
}

export function parentOf({ level, column, row }: ChunkAddress): ChunkAddress {
  return { level: level + 1, column: column >> 1, row: row >> 1 };
}

export function rootOf(region: Region): ChunkAddress {
  return { level: region.chunkLevels.length - 1, column: region.column, row: region.row };
}

/** The same chunk, counted from its region's corner. */
export function withinRegion(region: Region, { level, column, row }: ChunkAddress): ChunkAddress {
  const across = 1 << (region.chunkLevels.length - 1 - level);
  return { level, column: column - region.column * across, row: row - region.row * across };
}

/** The chunk's index in its level's arrays, or −1 if it lies outside the region. */
export function indexIn(region: Region, address: ChunkAddress): number {
  const { level, column, row } = withinRegion(region, address);
  const { columns, rows } = region.chunkLevels[level];
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

export function regionOfChunk(regions: readonly Region[], address: ChunkAddress): Region | undefined {
  return regions.find((region) => indexIn(region, address) >= 0);
}
