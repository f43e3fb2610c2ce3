import { detach } from "../core/entities.js";
import { resolveCrownOverlaps } from "./crown-competition.js";
import { heightAtAge, resizeTree } from "./trees.js";
import { type ForestWorld, yearsThisStep } from "./world.js";

/** A growing crown is checked for overlap with its neighbours this many times on its way to full size. */
const OVERLAP_CHECKS = 4;

/** Resizes growing trees in round-robin order, each about once a simulated year. Full-grown trees cost nothing. */
export function grow(world: ForestWorld): void {
  const { growing, roundRobin, species, year } = world.forest;
  const { Tree, Growing } = world.components;
  const treesDue = roundRobin.growthRemainder + growing.length * Math.min(1, yearsThisStep(world));
  roundRobin.growthRemainder = treesDue % 1;
  for (let visited = 1; visited <= treesDue && growing.length > 0; visited++) {
    if (roundRobin.nextToGrow >= growing.length) roundRobin.nextToGrow = 0;
    const tree = growing[roundRobin.nextToGrow];
    const treeSpecies = species[Tree.species[tree]];
    const age = year - Tree.born[tree];
    const stage = Math.floor((OVERLAP_CHECKS * Tree.height[tree]) / Tree.fullHeight[tree]);
    resizeTree(world, tree, heightAtAge(treeSpecies, Tree.fullHeight[tree], age));
    if (age >= treeSpecies.growth.years) detach(world, tree, Growing);
    else roundRobin.nextToGrow++;
    if ((OVERLAP_CHECKS * Tree.height[tree]) / Tree.fullHeight[tree] >= stage + 1) resolveCrownOverlaps(world, tree);
  }
}
