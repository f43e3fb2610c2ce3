import { hasComponent } from "bitecs";
import { isSnag, killTree, removeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** Moves the forest's clock on. Trees whose time has come die, and old snags fall. */
export function age(world: ForestWorld): void {
  const { forest } = world;
  const { Tree } = world.components;
  forest.year += yearsThisStep(world);
  if (forest.endings.size > 2 * forest.trees.length + 1000) dropStaleEndings(world);
  while (forest.endings.lowest <= forest.year) {
    const due = forest.endings.lowest;
    const tree = forest.endings.pop();
    if (!hasComponent(world, tree, Tree) || Tree.ends[tree] !== due) continue;
    if (isSnag(world, tree)) removeTree(world, tree, "decayed");
    else killTree(world, tree, "age");
  }
}

function dropStaleEndings({ forest, components: { Tree } }: ForestWorld): void {
  forest.endings.size = 0;
  for (const tree of forest.trees) forest.endings.push(tree, Tree.ends[tree]);
}
