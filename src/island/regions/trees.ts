import { canTreeStand } from "../../forest/habitat.js";
import { packedTreeCount, unpackTree } from "../../forest/packed-trees.js";
import { addTree, type TreeRecord } from "../../forest/trees.js";
import { forgetComponents, restoreComponents } from "../game/component-values.js";
import type { IslandWorld } from "../world.js";
import type { LoadedRegion } from "./regions.js";

/**
 * Adds up to `max` more of the trees generated for a region of the world, and returns how many. Any that the game
 * planted there before it was unloaded come last.
 */
export function placeTrees(world: IslandWorld, loaded: LoadedRegion, max: number): number {
  const changes = world.regions.changes.get(loaded.key);
  const count = Math.min(max, packedTreeCount(loaded.packedTrees) - loaded.treesPlaced);
  for (const end = loaded.treesPlaced + count; loaded.treesPlaced < end; loaded.treesPlaced++) {
    const record = unpackTree(loaded.packedTrees, loaded.treesPlaced);
    const id = loaded.firstId + loaded.treesPlaced;
    if (!changes?.removed.has(id)) loadTree(world, record, id);
  }
  if (!changes || !hasAllTrees(loaded)) return count;
  for (const { id, record } of changes.trees.splice(0)) if (loadTree(world, record, id)) world.regions.planted.add(id);
  return count;
}

/** Returns whether it can still stand there, since the ground may have been edited. */
function loadTree(world: IslandWorld, record: TreeRecord, id: number): boolean {
  const canStand = canTreeStand(world, record.x, record.z);
  if (canStand) restoreComponents(world, addTree(world, record, id, "loaded"));
  else forgetComponents(world, id);
  return canStand;
}

export function hasAllTrees(loaded: LoadedRegion): boolean {
  return loaded.treesPlaced === packedTreeCount(loaded.packedTrees);
}
