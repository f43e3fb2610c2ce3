import { type ChunkAddress, indexIn, keyOf, parentOf, rootOf, withinRegion } from "../../terrain/chunks/address.js";
import { chunkWindow } from "../../terrain/chunks/measure.js";
import type { TerrainPlan } from "../../terrain/plan.js";
import type { Region } from "../../terrain/region.js";
import type { ChunkMesh } from "./chunk-mesh.js";
import { setShown } from "./chunk-meshes.js";
import type { MeshJob } from "./mesher.js";

/** The view's side of a chunk: first wanted, then meshed, then built, then shown until something replaces it. */
export interface Tile extends MeshJob {
  readonly address: ChunkAddress;
  /** The keys of the chunks that contain it, from its parent up. */
  readonly ancestors: readonly number[];
  isWanted: boolean;
  isShown: boolean;
  chunk?: ChunkMesh;
}

export function createTile({ spacing, settings }: TerrainPlan, region: Region, address: ChunkAddress): Tile {
  const { level, column, row } = withinRegion(region, address);
  const window = chunkWindow(region.heights, settings.chunkSize << level, column, row);
  const order = { window, stride: 1 << level, spacing, floor: -settings.seaDepth - 1 };
  return { address, region, order, ancestors: ancestorsOf(address, region), isWanted: true, isShown: false };
}

/** Whether an edit has touched it since it was meshed. */
export function isOutdated({ region, address, revision = Infinity }: Tile): boolean {
  return revision < region.revision && revision < region.chunkLevels[address.level].revisions[indexIn(region, address)];
}

export function distanceTo({ region: { bounds }, order: { window, spacing } }: Tile, x: number, z: number): number {
  const middleX = bounds.minX + (spacing * (window.firstColumn + window.lastColumn)) / 2;
  return Math.hypot(middleX - x, bounds.minZ + (spacing * (window.firstRow + window.lastRow)) / 2 - z);
}

export function show(tile: Tile): void {
  tile.isShown = true;
  if (tile.chunk) setShown(tile.chunk.mesh, true);
}

function ancestorsOf(address: ChunkAddress, region: Region): number[] {
  if (address.level === rootOf(region).level) return [];
  const parent = parentOf(address);
  return [keyOf(parent), ...ancestorsOf(parent, region)];
}
