import { detach } from "../core/entities.js";
import { heightAtAge } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** Growing trees take turns, so that each is measured about once a year and grown ones never. */
export function grow(world: ForestWorld): void {
  const { growing, turns, species, year } = world.forest;
  const { Tree, Growing } = world.components;
  const due = turns.growth + growing.length * Math.min(1, yearsThisStep(world));
  turns.growth = due % 1;
  for (let turn = 1; turn <= due && growing.length > 0; turn++) {
    if (turns.nextToGrow >= growing.length) turns.nextToGrow = 0;
    const tree = growing[turns.nextToGrow];
    const kind = species[Tree.species[tree]];
    const age = year - Tree.born[tree];
    Tree.height[tree] = heightAtAge(kind, Tree.fullHeight[tree], age);
    if (age >= kind.yearsToGrow) detach(world, tree, Growing);
    else turns.nextToGrow++;
  }
}
