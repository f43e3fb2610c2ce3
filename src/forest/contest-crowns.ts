import type { Entity } from "../core/entities.js";
import { isSnag, killTree } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Where a tree's crown has grown too far into another's, the smaller of the two dies. */
export function contestCrowns(world: ForestWorld, tree: Entity): void {
  const { grid, widestCrown, species } = world.forest;
  const { Position, Tree } = world.components;
  if (overlapBorneBy(world, tree) === 1) return;
  let leastBorne = 1;
  for (const { competition } of species) leastBorne = Math.min(leastBorne, competition.crownOverlap);
  const count = grid.search(
    Position.x[tree],
    Position.z[tree],
    (Tree.crownRadius[tree] + widestCrown) * (1 - leastBorne),
  );
  for (let index = 0; index < count && !isSnag(world, tree); index++) {
    const other = grid.found[index];
    if (other === tree || isSnag(world, other) || overlapBorneBy(world, other) === 1) continue;
    const smaller = Tree.height[other] < Tree.height[tree] ? other : tree;
    const overlap = 1 - Math.sqrt(grid.squaredDistances[index]) / (Tree.crownRadius[tree] + Tree.crownRadius[other]);
    if (overlap > overlapBorneBy(world, smaller)) killTree(world, smaller, "crowding");
  }
}

function overlapBorneBy({ forest, components: { Tree } }: ForestWorld, tree: Entity): number {
  return forest.species[Tree.species[tree]].competition.crownOverlap;
}
