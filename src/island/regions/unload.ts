import { relocateAnimal } from "../../fauna/relocate.js";
import { removeAnimal } from "../../fauna/spawn.js";
import { reloadGroup, unloadGroup } from "../../fauna/unload-group.js";
import { recordOf, removeTree } from "../../forest/trees.js";
import { regionKeyAt } from "../../terrain/layout.js";
import { restoreComponents, storeComponents } from "../game/component-values.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type LoadedRegion, regionKeyOfId } from "./regions.js";

/** Brings back the animals that the game spawned in a region before it was unloaded. */
export function reloadSpawnedAnimals(world: IslandWorld, loaded: LoadedRegion): void {
  for (const group of world.regions.changes.get(loaded.key)?.animals.splice(0) ?? []) {
    for (const animal of reloadGroup(world, group)) {
      restoreComponents(world, animal);
      if (!relocateAnimal(world, animal)) removeAnimal(world, animal);
    }
  }
}

/** Removes the animals of regions that are far from every camera and player. Those that the game spawned are stored. */
export function unloadDistantAnimals(world: IslandWorld): void {
  const { Position, Identity, Mind } = world.components;
  for (const leader of world.fauna.animals.filter((animal) => Mind.leader[animal] === animal)) {
    // A generated animal has its region's key in its id. One that the game spawned belongs to where it now is.
    const sourceRegionKey = regionKeyOfId(Identity.id[leader]);
    const key = sourceRegionKey ?? regionKeyAt(world.terrain.plan, Position.x[leader], Position.z[leader]);
    const loaded = world.regions.loaded.get(key);
    if (sourceRegionKey === undefined ? loaded : loaded?.hasAnimals) continue;
    for (const animal of world.fauna.animals) if (Mind.leader[animal] === leader) storeComponents(world, animal);
    const group = unloadGroup(world, leader);
    if (sourceRegionKey === undefined) changesOf(world.regions, key).animals.push(group);
  }
}

/** The cost of checking where a tree is, where removing one costs 1. */
const CHECK_COST = 0.02;

/** Removes up to about `max` trees of unloaded regions, keeping a record of those that the game planted. */
export function removeUnloadedTrees(world: IslandWorld, max: number): void {
  const { unloading, planted } = world.regions;
  const { trees } = world.forest;
  const { Position, Identity } = world.components;
  let cost = 0;
  while (unloading.length > 0 && cost < max) {
    const unloaded = unloading[0];
    // Go backwards: a removal moves the last tree into the gap, and that one has been checked already.
    unloaded.treesToCheck = Math.min(unloaded.treesToCheck, trees.length) - 1;
    if (unloaded.treesToCheck < 0) {
      unloading.shift();
      continue;
    }
    const tree = trees[unloaded.treesToCheck];
    const x = Position.x[tree];
    const z = Position.z[tree];
    const { minX, maxX, minZ, maxZ } = unloaded.bounds;
    cost += CHECK_COST;
    if (x < minX || x >= maxX || z < minZ || z >= maxZ) continue;
    const id = Identity.id[tree];
    // A tree that sprouted in play is not generated again, so it is kept if the game has put a component on it.
    const isMarked = storeComponents(world, tree) && regionKeyOfId(id) === undefined;
    if (planted.delete(id) || isMarked)
      changesOf(world.regions, unloaded.key).trees.push({ id, record: recordOf(world, tree) });
    removeTree(world, tree, "unloaded");
    cost++;
  }
}
