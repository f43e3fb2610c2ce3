import { canTreeStand } from "../../forest/habitat.js";
import { packedTreeCount, unpackTree } from "../../forest/packed-trees.js";
import { addTree } from "../../forest/trees.js";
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
    if (!changes?.removed.has(id) && canTreeStand(world, record.x, record.z)) addTree(world, record, id, "loaded");
  }
  if (!changes || !hasAllTrees(loaded)) return count;
  for (const { id, record } of changes.trees.splice(0)) {
    if (!canTreeStand(world, record.x, record.z)) continue;
    addTree(world, record, id, "loaded");
    world.regions.planted.add(id);
  }
  return count;
}

export function hasAllTrees(loaded: LoadedRegion): boolean {
  return loaded.treesPlaced === packedTreeCount(loaded.packedTrees);
}
