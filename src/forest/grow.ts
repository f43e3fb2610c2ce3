import { detach } from "../core/entities.js";
import { contestCrowns } from "./contest-crowns.js";
import { heightAtAge, resizeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** A growing crown is tried against its neighbours' this many times on its way to full size. */
const CONTESTS = 4;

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
    const stage = Math.floor((CONTESTS * Tree.height[tree]) / Tree.fullHeight[tree]);
    resizeTree(world, tree, heightAtAge(kind, Tree.fullHeight[tree], age));
    if (age >= kind.growth.years) detach(world, tree, Growing);
    else turns.nextToGrow++;
    if ((CONTESTS * Tree.height[tree]) / Tree.fullHeight[tree] >= stage + 1) contestCrowns(world, tree);
  }
}
