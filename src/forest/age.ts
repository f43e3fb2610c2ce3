import { hasComponent } from "bitecs";
import { isSnag, killTree, removeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** Advances the forest's clock. Trees at the end of their lives die, and old snags (standing dead trees) fall. */
export function age(world: ForestWorld): void {
  const { forest } = world;
  const { Tree } = world.components;
  forest.year += yearsThisStep(world);
  if (forest.endings.size > 2 * forest.trees.length + 1000) dropStaleEndings(world);
  while (forest.endings.lowest <= forest.year) {
    const dueYear = forest.endings.lowest;
    const tree = forest.endings.pop();
    // An entry is stale if its tree was removed, or was killed and queued again for another year.
    if (!hasComponent(world, tree, Tree) || Tree.ends[tree] !== dueYear) continue;
    if (isSnag(world, tree)) removeTree(world, tree, "decayed");
    else killTree(world, tree, "age");
  }
}

/** Rebuilds the queue with one entry for each standing tree. */
function dropStaleEndings({ forest, components: { Tree } }: ForestWorld): void {
  forest.endings.size = 0;
  for (const tree of forest.trees) forest.endings.push(tree, Tree.ends[tree]);
}
