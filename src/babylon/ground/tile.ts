import {
  type ChunkAddress,
  chunkIndexIn,
  chunkKeyOf,
  localAddress,
  parentChunk,
  rootChunk,
} from "../../terrain/chunks/address.js";
import { chunkWindow } from "../../terrain/chunks/measure.js";
import type { TerrainPlan } from "../../terrain/plan.js";
import type { Region } from "../../terrain/region.js";
import type { ChunkMesh } from "./chunk-mesh.js";
import { setShown } from "./chunk-mesh-pool.js";
import type { MeshJob } from "./mesher.js";

/** A terrain chunk as the view tracks it. It is selected, meshed, given a Babylon mesh, then shown until replaced. */
export interface Tile extends MeshJob {
  readonly address: ChunkAddress;
  /** The keys of the chunks that contain it, from its parent up. */
  readonly ancestors: readonly number[];
  /** Whether the world's level-of-detail selection includes it. */
  isWanted: boolean;
  isShown: boolean;
  chunk?: ChunkMesh;
}

export function createTile({ spacing, settings }: TerrainPlan, region: Region, address: ChunkAddress): Tile {
  const { level, column, row } = localAddress(region, address);
  const window = chunkWindow(region.heights, settings.chunkSize << level, column, row);
  const order = { window, stride: 1 << level, spacing, floor: -settings.seaDepth - 1 };
  return { address, region, order, ancestors: ancestorsOf(address, region), isWanted: true, isShown: false };
}

/** Whether a terrain edit has touched the tile since it was meshed. */
export function isOutdated({ region, address, revision = Infinity }: Tile): boolean {
  return (
    revision < region.revision && revision < region.chunkLevels[address.level].revisions[chunkIndexIn(region, address)]
  );
}

export function distanceToTile({ region: { bounds }, order: { window, spacing } }: Tile, x: number, z: number): number {
  const middleX = bounds.minX + (spacing * (window.firstColumn + window.lastColumn)) / 2;
  return Math.hypot(middleX - x, bounds.minZ + (spacing * (window.firstRow + window.lastRow)) / 2 - z);
}

export function showTile(tile: Tile): void {
  tile.isShown = true;
  if (tile.chunk) setShown(tile.chunk.mesh, true);
}

function ancestorsOf(address: ChunkAddress, region: Region): number[] {
  if (address.level === rootChunk(region).level) return [];
  const parent = parentChunk(address);
  return [chunkKeyOf(parent), ...ancestorsOf(parent, region)];
}
