import { unloadedAnimalId } from "../../fauna/unload-group.js";
import { packedTreeCount } from "../../forest/packed-trees.js";
import { forgetComponents } from "../game/component-values.js";
import type { IslandWorld } from "../world.js";
import { changesOf, regionKeyOfId } from "./regions.js";
import { hasAllTrees } from "./trees.js";

/** Removes a tree or an animal of an endless world that is not loaded now. Returns whether there was one to come back. */
export function removeUnloaded(world: IslandWorld, id: number): boolean {
  if (!Number.isSafeInteger(id)) return false;
  forgetComponents(world, id);
  const sourceRegionKey = regionKeyOfId(id);
  // A generated tree or animal has its region's key in its id. What the game added has none, and is looked up below.
  if (sourceRegionKey !== undefined) {
    const loaded = world.regions.loaded.get(sourceRegionKey);
    const wouldBeLoaded =
      loaded &&
      (id < loaded.firstId + packedTreeCount(loaded.packedTrees)
        ? hasAllTrees(loaded)
        : loaded.groupsSpawned === loaded.population.groups.length);
    if (wouldBeLoaded) return false;
    const { removed } = changesOf(world.regions, sourceRegionKey);
    const wasRemoved = removed.has(id);
    removed.add(id);
    return !wasRemoved;
  }
  for (const { trees, animals } of world.regions.changes.values()) {
    if (removeWhere(trees, (tree) => tree.id === id)) return true;
    if (animals.some((group) => removeWhere(group, (animal) => unloadedAnimalId(world, animal) === id))) return true;
  }
  return false;
}

function removeWhere<Item>(list: Item[], matches: (item: Item) => boolean): boolean {
  const index = list.findIndex(matches);
  return index >= 0 && list.splice(index, 1).length > 0;
}
