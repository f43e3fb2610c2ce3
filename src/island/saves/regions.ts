import * as z from "zod/mini";
import { checkSave, savedCount, savedDoubles, savedMetres } from "../../core/saving.js";
import { listOf, numberBetween, wholeBetween } from "../../core/schemas.js";
import { restoreUnloadedGroup, savedAnimals, saveUnloadedGroup } from "../../fauna/save.js";
import { MAX_COUNT } from "../../fauna/species/species-schema.js";
import { packedTreeCount, unpackTree } from "../../forest/packed-trees.js";
import { regionKey } from "../../terrain/layout.js";
import type { Region } from "../../terrain/region.js";
import { savedRegion, saveRegion } from "../../terrain/save.js";
import type { IslandWorld } from "../world.js";

const group = z.object({ species: z.string(), x: savedMetres, z: savedMetres, count: wholeBetween(1, MAX_COUNT) });
const treeRecord = z.object({
  species: savedCount,
  x: savedMetres,
  z: savedMetres,
  age: z.number(),
  yearsLeft: z.number(),
  fullHeight: numberBetween(0, 10_000),
  isSnag: z.boolean(),
});

const loadedRegion = z.object({
  region: savedRegion,
  /** Its generated trees, packed in one flat array. */
  stand: savedDoubles,
  /** Its generated groups of animals. */
  groups: z.array(group),
  /** Those trees and animals are numbered from this id. */
  firstId: savedCount,
  /** How many of the trees have been added to the world. */
  treesPlaced: savedCount,
  hasAnimals: z.boolean(),
  /** How many of the groups have been spawned. */
  groupsReleased: savedCount,
});

/** What the game changed in a region: the ids that it removed, and the trees and animals that await its reloading. */
const changes = z.object({
  key: savedCount,
  removed: savedDoubles,
  trees: z.array(z.object({ id: savedCount, record: treeRecord })),
  animals: z.array(savedAnimals),
});

const bounds = z.object({ minX: savedMetres, maxX: savedMetres, minZ: savedMetres, maxZ: savedMetres });

/** An endless world is a grid of regions, which are streamed in and out. A finite island is one region. */
export const savedRegions = z.object({
  loaded: listOf(loadedRegion, { max: 4096 }),
  changes: z.array(changes),
  /** The ids of the trees that the game planted. */
  planted: savedDoubles,
  /**
   * Unloaded regions whose trees are still being removed. `unseen` counts the trees left to check, once that has begun.
   */
  freed: z.array(z.object({ key: savedCount, bounds, unseen: z.optional(savedCount) })),
});

type SavedRegions = z.output<typeof savedRegions>;

export function saveRegions(world: IslandWorld): SavedRegions {
  const { loaded, changes, planted, unloading } = world.regions;
  // A region's generated trees are needed again only in an endless world, which adds them over many steps.
  const { endless } = world.terrain.plan.settings;
  return {
    loaded: [...loaded.values()].map(
      ({ region, packedTrees, population, firstId, treesPlaced, hasAnimals, groupsSpawned }) => ({
        region: saveRegion(region),
        stand: endless ? packedTrees : new Float64Array(0),
        groups: population.groups,
        firstId,
        treesPlaced: endless ? treesPlaced : 0,
        hasAnimals,
        groupsReleased: groupsSpawned,
      }),
    ),
    changes: [...changes].map(([key, { removed, trees, animals }]) => ({
      key,
      removed: Float64Array.from(removed),
      trees,
      animals: animals.filter(({ length }) => length > 0).map((group) => saveUnloadedGroup(world, group)),
    })),
    planted: Float64Array.from(planted),
    freed: unloading.map(({ key, bounds, treesToCheck }) => ({
      key,
      bounds,
      unseen: treesToCheck === Infinity ? undefined : treesToCheck,
    })),
  };
}

/** `regions` are those of the save, in its order. */
export function restoreRegions(world: IslandWorld, saved: SavedRegions, regions: readonly Region[]): void {
  const { loaded, changes, planted, unloading } = world.regions;
  for (const [order, entry] of saved.loaded.entries()) {
    const { groups, stand: packedTrees, groupsReleased: groupsSpawned, ...rest } = entry;
    const { treesPlaced } = rest;
    const region = regions[order];
    const key = regionKey(region.column, region.row);
    checkSave(
      !loaded.has(key) && Number.isInteger(packedTreeCount(packedTrees)) && treesPlaced <= packedTreeCount(packedTrees),
      "regions",
    );
    for (let index = treesPlaced; index < packedTreeCount(packedTrees); index++)
      checkSave(treeRecord.safeParse(unpackTree(packedTrees, index)).success, "trees");
    loaded.set(key, {
      ...rest,
      region,
      key,
      packedTrees,
      groupsSpawned,
      population: { groups, warnings: [] },
      warnings: [],
    });
  }
  for (const { key, removed, trees, animals } of saved.changes) {
    checkSave(
      animals.every(({ rows }) => rows > 0),
      "regions",
    );
    changes.set(key, {
      removed: new Set(removed),
      trees,
      animals: animals.map((table) => restoreUnloadedGroup(world, table)),
    });
  }
  for (const id of saved.planted) planted.add(id);
  for (const { key, bounds, unseen = Infinity } of saved.freed) unloading.push({ key, bounds, treesToCheck: unseen });
}
