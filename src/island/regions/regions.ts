import type { Bounds } from "../../core/geometry.js";
import type { UnloadedGroup } from "../../fauna/unload-group.js";
import type { TreeRecord } from "../../forest/trees.js";
import type { GeneratedRegion } from "./generate-region.js";
import type { RegionGenerator } from "./region-generator.js";

/** A loaded region, and how many of its trees and animals have been added to the world. */
export interface LoadedRegion extends GeneratedRegion {
  /** Its column and row, packed into one number. */
  readonly key: number;
  /** Its own trees and then its own animals are numbered from here, so they have the same ids at every visit. */
  readonly firstId: number;
  /** How many of its generated trees have been added. */
  treesPlaced: number;
  /** Whether a camera or player is near enough for it to have animals, and how many of its groups have spawned. */
  hasAnimals: boolean;
  groupsSpawned: number;
}

/** What a game has removed from a region, or added to it. It is all that is kept when the region unloads. */
export interface RegionChanges {
  /** Ids of generated trees and animals that must not come back. */
  readonly removed: Set<number>;
  /** What the game planted and spawned, kept here while the region is unloaded. */
  readonly trees: { readonly id: number; readonly record: TreeRecord }[];
  readonly animals: UnloadedGroup[];
}

/** An endless world is a grid of regions that stream in and out. A finite island is one region, always loaded. */
export interface IslandRegions {
  readonly generator: RegionGenerator;
  /** Both by region key. */
  readonly loaded: Map<number, LoadedRegion>;
  readonly changes: Map<number, RegionChanges>;
  /** In an endless world, the ids of the trees that the game planted. */
  readonly planted: Set<number>;
  /** Unloaded regions whose trees are still being removed. `treesToCheck` counts down the forest's list of trees. */
  readonly unloading: { readonly key: number; readonly bounds: Bounds; treesToCheck: number }[];
}

/** Ids below this are handed out in play. Above it, each region of an endless world has a block. */
const FIRST_REGION_ID = 0x100000000;
const IDS_PER_REGION = 0x400000;

export function createIslandRegions(generator: RegionGenerator): IslandRegions {
  return { generator, loaded: new Map(), changes: new Map(), planted: new Set(), unloading: [] };
}

export function createLoadedRegion(generated: GeneratedRegion, key: number, firstId: number): LoadedRegion {
  return { ...generated, key, firstId, treesPlaced: 0, hasAnimals: false, groupsSpawned: 0 };
}

export function firstIdOf(key: number): number {
  return FIRST_REGION_ID + key * IDS_PER_REGION;
}

/** The key of the endless region that generated a tree or an animal, or undefined if it came about in play. */
export function regionKeyOfId(id: number): number | undefined {
  return id < FIRST_REGION_ID ? undefined : Math.floor((id - FIRST_REGION_ID) / IDS_PER_REGION);
}

export function changesOf({ changes }: IslandRegions, key: number): RegionChanges {
  const found = changes.get(key) ?? { removed: new Set(), trees: [], animals: [] };
  changes.set(key, found);
  return found;
}

/** Remembers that the game took something away, so that it does not come back with its region. */
export function recordRemoval(regions: IslandRegions, id: number): void {
  const origin = regionKeyOfId(id);
  if (origin !== undefined) changesOf(regions, origin).removed.add(id);
  regions.planted.delete(id);
}
