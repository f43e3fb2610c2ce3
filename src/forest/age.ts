import { hasComponent } from "bitecs";
import { isSnag, killTree, removeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/**
 * Advances the forest's clock. Trees at the end of their lives die, and old snags (standing dead trees) fall. The
 * expiry queue is a priority queue of trees by `Tree.ends`, the year of that next event.
 */
export function age(world: ForestWorld): void {
  const { forest } = world;
  const { Tree } = world.components;
  forest.year += yearsThisStep(world);
  if (forest.expiryQueue.size > 2 * forest.trees.length + 1000) dropStaleEntries(world);
  while (forest.expiryQueue.lowest <= forest.year) {
    const dueYear = forest.expiryQueue.lowest;
    const tree = forest.expiryQueue.pop();
    // An entry is stale if its tree was removed, or was killed and queued again for another year.
    if (!hasComponent(world, tree, Tree) || Tree.ends[tree] !== dueYear) continue;
    if (isSnag(world, tree)) removeTree(world, tree, "decayed");
    else killTree(world, tree, "age");
  }
}

/** Rebuilds the queue with one entry for each standing tree. */
function dropStaleEntries({ forest, components: { Tree } }: ForestWorld): void {
  forest.expiryQueue.size = 0;
  for (const tree of forest.trees) forest.expiryQueue.push(tree, Tree.ends[tree]);
}
