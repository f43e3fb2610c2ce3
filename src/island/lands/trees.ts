import { hasComponent } from "bitecs";
import { standSize, treeOfStand } from "../../forest/stand.js";
import { addTree, canStand, recordOf, removeTree } from "../../forest/trees.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type Land } from "./lands.js";

/** Sets down up to `most` more of a land's trees, and returns how many. Those that the game planted come last. */
export function placeTrees(world: IslandWorld, land: Land, most: number): number {
  const changes = world.lands.changes.get(land.key);
  const count = Math.min(most, standSize(land.stand) - land.treesPlaced);
  for (const end = land.treesPlaced + count; land.treesPlaced < end; land.treesPlaced++) {
    const record = treeOfStand(land.stand, land.treesPlaced);
    const id = land.firstId + land.treesPlaced;
    if (!changes?.removed.has(id) && canStand(world, record.x, record.z)) addTree(world, record, id);
  }
  if (!changes || !hasAllTrees(land)) return count;
  for (const { id, record } of changes.trees.splice(0)) {
    if (!canStand(world, record.x, record.z)) continue;
    addTree(world, record, id);
    world.lands.planted.add(id);
  }
  return count;
}

export function hasAllTrees(land: Land): boolean {
  return land.treesPlaced === standSize(land.stand);
}

/** Keeps a record of the trees that the game planted in a land, and lists all of its trees to be taken away. */
export function dismissTrees(world: IslandWorld, { key, region: { bounds } }: Land): void {
  const { Position, Identity } = world.components;
  for (const tree of world.forest.trees) {
    const x = Position.x[tree];
    const z = Position.z[tree];
    if (x < bounds.minX || x >= bounds.maxX || z < bounds.minZ || z >= bounds.maxZ) continue;
    const id = Identity.id[tree];
    if (world.lands.planted.delete(id)) changesOf(world.lands, key).trees.push({ id, record: recordOf(world, tree) });
    world.lands.leaving.push({ tree, id });
  }
}

export function clearDismissedTrees(world: IslandWorld, most: number): void {
  const { leaving } = world.lands;
  const { Tree, Identity } = world.components;
  for (const { tree, id } of leaving.splice(Math.max(0, leaving.length - most))) {
    // It may have fallen while it waited, and its entity be another's by now.
    if (hasComponent(world, tree, Tree) && Identity.id[tree] === id) removeTree(world, tree);
  }
}
