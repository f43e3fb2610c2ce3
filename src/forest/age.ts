import { hasComponent } from "bitecs";
import { attach, detach, type Entity } from "../core/entities.js";
import { isSnag, noteChange, removeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** A dead tree stands for this share of the years that it lived. */
const SNAG_SHARE = 0.06;

/** Moves the forest's clock on. Trees whose time has come die, and old snags fall. */
export function age(world: ForestWorld): void {
  const { forest } = world;
  const { Tree } = world.components;
  forest.year += yearsThisStep(world);
  if (forest.endings.size > 2 * forest.trees.length + 1000) dropFelledEndings(world);
  while (forest.endings.lowest <= forest.year) {
    const due = forest.endings.lowest;
    const tree = forest.endings.pop();
    if (!hasComponent(world, tree, Tree) || Tree.ends[tree] !== due) continue;
    if (isSnag(world, tree)) removeTree(world, tree);
    else kill(world, tree);
  }
}

function dropFelledEndings({ forest, components: { Tree } }: ForestWorld): void {
  forest.endings.size = 0;
  for (const tree of forest.trees) forest.endings.push(tree, Tree.ends[tree]);
}

function kill(world: ForestWorld, tree: Entity): void {
  const { forest } = world;
  const { Tree, Growing, Snag } = world.components;
  detach(world, tree, Growing);
  attach(world, tree, Snag);
  Tree.fullHeight[tree] = Tree.height[tree];
  Tree.ends[tree] = forest.year + SNAG_SHARE * (forest.year - Tree.born[tree]);
  forest.endings.push(tree, Tree.ends[tree]);
  noteChange(world, tree);
}
