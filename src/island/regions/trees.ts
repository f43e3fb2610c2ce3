import { canStand } from "../../forest/habitat.js";
import { standSize, treeOfStand } from "../../forest/stand.js";
import { addTree, recordOf, removeTree } from "../../forest/trees.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type LoadedRegion } from "./regions.js";

/** Sets down up to `most` more of a land's trees, and returns how many. Those that the game planted come last. */
export function placeTrees(world: IslandWorld, land: LoadedRegion, most: number): number {
  const changes = world.regions.changes.get(land.key);
  const count = Math.min(most, standSize(land.stand) - land.treesPlaced);
  for (const end = land.treesPlaced + count; land.treesPlaced < end; land.treesPlaced++) {
    const record = treeOfStand(land.stand, land.treesPlaced);
    const id = land.firstId + land.treesPlaced;
    if (!changes?.removed.has(id) && canStand(world, record.x, record.z)) addTree(world, record, id, "loaded");
  }
  if (!changes || !hasAllTrees(land)) return count;
  for (const { id, record } of changes.trees.splice(0)) {
    if (!canStand(world, record.x, record.z)) continue;
    addTree(world, record, id, "loaded");
    world.regions.planted.add(id);
  }
  return count;
}

export function hasAllTrees(land: LoadedRegion): boolean {
  return land.treesPlaced === standSize(land.stand);
}

/** Looking at a tree costs this share of taking one away. */
const GLANCE = 0.02;

/** Takes away up to about `most` trees of freed regions, keeping a record of those that the game planted. */
export function clearFreedRegions(world: IslandWorld, most: number): void {
  const { freed, planted } = world.regions;
  const { trees } = world.forest;
  const { Position, Identity } = world.components;
  let effort = 0;
  while (freed.length > 0 && effort < most) {
    const clearing = freed[0];
    // Going backwards, a removal only ever moves a tree that has been looked at.
    clearing.unseen = Math.min(clearing.unseen, trees.length) - 1;
    if (clearing.unseen < 0) {
      freed.shift();
      continue;
    }
    const tree = trees[clearing.unseen];
    const x = Position.x[tree];
    const z = Position.z[tree];
    const { minX, maxX, minZ, maxZ } = clearing.bounds;
    effort += GLANCE;
    if (x < minX || x >= maxX || z < minZ || z >= maxZ) continue;
    const id = Identity.id[tree];
    if (planted.delete(id)) changesOf(world.regions, clearing.key).trees.push({ id, record: recordOf(world, tree) });
    removeTree(world, tree, "unloaded");
    effort++;
  }
}
