import { canTreeStand } from "../../forest/habitat.js";
import { packedTreeCount, unpackTree } from "../../forest/packed-trees.js";
import { addTree, recordOf, removeTree } from "../../forest/trees.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type LoadedRegion } from "./regions.js";

/** Adds up to `max` more of a region's trees, and returns how many. Those that the game planted come last. */
export function placeTrees(world: IslandWorld, loaded: LoadedRegion, max: number): number {
  const changes = world.regions.changes.get(loaded.key);
  const count = Math.min(max, packedTreeCount(loaded.stand) - loaded.treesPlaced);
  for (const end = loaded.treesPlaced + count; loaded.treesPlaced < end; loaded.treesPlaced++) {
    const record = unpackTree(loaded.stand, loaded.treesPlaced);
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
  return loaded.treesPlaced === packedTreeCount(loaded.stand);
}

/** The cost of checking where a tree is, where removing one costs 1. */
const CHECK_COST = 0.02;

/** Removes up to about `max` trees of unloaded regions, keeping a record of those that the game planted. */
export function clearFreedRegions(world: IslandWorld, max: number): void {
  const { freed, planted } = world.regions;
  const { trees } = world.forest;
  const { Position, Identity } = world.components;
  let cost = 0;
  while (freed.length > 0 && cost < max) {
    const unloaded = freed[0];
    // Go backwards: a removal moves the last tree into the gap, and that one has been checked already.
    unloaded.unseen = Math.min(unloaded.unseen, trees.length) - 1;
    if (unloaded.unseen < 0) {
      freed.shift();
      continue;
    }
    const tree = trees[unloaded.unseen];
    const x = Position.x[tree];
    const z = Position.z[tree];
    const { minX, maxX, minZ, maxZ } = unloaded.bounds;
    cost += CHECK_COST;
    if (x < minX || x >= maxX || z < minZ || z >= maxZ) continue;
    const id = Identity.id[tree];
    if (planted.delete(id)) changesOf(world.regions, unloaded.key).trees.push({ id, record: recordOf(world, tree) });
    removeTree(world, tree, "unloaded");
    cost++;
  }
}
