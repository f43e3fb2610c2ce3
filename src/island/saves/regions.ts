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
  stand: savedDoubles,
  groups: z.array(group),
  firstId: savedCount,
  treesPlaced: savedCount,
  hasAnimals: z.boolean(),
  groupsReleased: savedCount,
});

const changes = z.object({
  key: savedCount,
  removed: savedDoubles,
  trees: z.array(z.object({ id: savedCount, record: treeRecord })),
  animals: z.array(savedAnimals),
});

const bounds = z.object({ minX: savedMetres, maxX: savedMetres, minZ: savedMetres, maxZ: savedMetres });

export const savedRegions = z.object({
  loaded: listOf(loadedRegion, { max: 4096 }),
  changes: z.array(changes),
  planted: savedDoubles,
  /** Freed regions whose trees are still being removed. `unseen` is left out until that has begun. */
  freed: z.array(z.object({ key: savedCount, bounds, unseen: z.optional(savedCount) })),
});

type SavedRegions = z.output<typeof savedRegions>;

export function saveRegions(world: IslandWorld): SavedRegions {
  const { loaded, changes, planted, freed } = world.regions;
  // A region's generated trees are needed again only in an endless world, which adds them over many steps.
  const { endless } = world.terrain.plan.settings;
  return {
    loaded: [...loaded.values()].map(
      ({ region, stand, population, firstId, treesPlaced, hasAnimals, groupsReleased }) => ({
        region: saveRegion(region),
        stand: endless ? stand : new Float64Array(0),
        groups: population.groups,
        firstId,
        treesPlaced: endless ? treesPlaced : 0,
        hasAnimals,
        groupsReleased,
      }),
    ),
    changes: [...changes].map(([key, { removed, trees, animals }]) => ({
      key,
      removed: Float64Array.from(removed),
      trees,
      animals: animals.filter(({ length }) => length > 0).map((group) => saveUnloadedGroup(world, group)),
    })),
    planted: Float64Array.from(planted),
    freed: freed.map(({ key, bounds, unseen }) => ({ key, bounds, unseen: unseen === Infinity ? undefined : unseen })),
  };
}

/** `regions` are those of the save, in its order. */
export function restoreRegions(world: IslandWorld, saved: SavedRegions, regions: readonly Region[]): void {
  const { loaded, changes, planted, freed } = world.regions;
  for (const [order, { groups, ...rest }] of saved.loaded.entries()) {
    const { stand, treesPlaced } = rest;
    const region = regions[order];
    const key = regionKey(region.column, region.row);
    checkSave(
      !loaded.has(key) && Number.isInteger(packedTreeCount(stand)) && treesPlaced <= packedTreeCount(stand),
      "regions",
    );
    for (let index = treesPlaced; index < packedTreeCount(stand); index++)
      checkSave(treeRecord.safeParse(unpackTree(stand, index)).success, "trees");
    loaded.set(key, { ...rest, region, key, population: { groups, warnings: [] }, warnings: [] });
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
  for (const { key, bounds, unseen = Infinity } of saved.freed) freed.push({ key, bounds, unseen });
}
