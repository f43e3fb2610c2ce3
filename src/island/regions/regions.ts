import type { Bounds } from "../../core/geometry.js";
import type { ParkedGroup } from "../../fauna/park.js";
import type { TreeRecord } from "../../forest/trees.js";
import type { GrownRegion } from "./generate-region.js";
import type { RegionGenerator } from "./region-generator.js";

/** A loaded region, and how much of its life is in the world. */
export interface LoadedRegion extends GrownRegion {
  readonly key: number;
  /** Its own trees and then its own animals are numbered from here, so they have the same ids at every visit. */
  readonly firstId: number;
  /** How many trees of its stand have been set down. */
  treesPlaced: number;
  /** Whether a focus is near enough for it to have animals, and how many of its groups are loose. */
  hasAnimals: boolean;
  groupsReleased: number;
}

/** What a game has done to the life of a region. It is all that is kept when the region is freed. */
export interface RegionChanges {
  /** Ids of the region's own trees and animals. */
  readonly removed: Set<number>;
  readonly trees: { readonly id: number; readonly record: TreeRecord }[];
  readonly animals: ParkedGroup[];
}

export interface IslandRegions {
  readonly generator: RegionGenerator;
  /** Both by region key. */
  readonly loaded: Map<number, LoadedRegion>;
  readonly changes: Map<number, RegionChanges>;
  /** In an endless world, the ids of the trees that the game planted. */
  readonly planted: Set<number>;
  /** Freed regions whose trees are being taken away, each with how much of the list of trees is still to be searched. */
  readonly freed: { readonly key: number; readonly bounds: Bounds; unseen: number }[];
}

/** Ids below this are handed out in play. Above it, each region of an endless world has a block. */
const FIRST_BLOCK = 0x100000000;
const BLOCK = 0x400000;

export function createIslandRegions(generator: RegionGenerator): IslandRegions {
  return { generator, loaded: new Map(), changes: new Map(), planted: new Set(), freed: [] };
}

export function createLoadedRegion(grown: GrownRegion, key: number, firstId: number): LoadedRegion {
  return { ...grown, key, firstId, treesPlaced: 0, hasAnimals: false, groupsReleased: 0 };
}

export function firstIdOf(key: number): number {
  return FIRST_BLOCK + key * BLOCK;
}

/** The key of the endless region that generated a tree or an animal, or undefined if it came about in play. */
export function originOf(id: number): number | undefined {
  return id < FIRST_BLOCK ? undefined : Math.floor((id - FIRST_BLOCK) / BLOCK);
}

export function changesOf({ changes }: IslandRegions, key: number): RegionChanges {
  const found = changes.get(key) ?? { removed: new Set(), trees: [], animals: [] };
  changes.set(key, found);
  return found;
}

/** Remembers that the game took something away, so that it does not come back with its region. */
export function noteRemoval(lands: IslandRegions, id: number): void {
  const origin = originOf(id);
  if (origin !== undefined) changesOf(lands, origin).removed.add(id);
  lands.planted.delete(id);
}
