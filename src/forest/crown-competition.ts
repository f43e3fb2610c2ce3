import type { Entity } from "../core/entities.js";
import { isSnag, killTree } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** Where a tree's crown has grown too far into another's, the shorter tree dies. Snags (dead trees) are skipped. */
export function resolveCrownOverlaps(world: ForestWorld, tree: Entity): void {
  const { grid, widestCrown, species } = world.forest;
  const { Position, Tree } = world.components;
  if (overlapToleranceOf(world, tree) === 1) return;
  let minTolerance = 1;
  for (const { competition } of species) minTolerance = Math.min(minTolerance, competition.crownOverlap);
  const count = grid.search(
    Position.x[tree],
    Position.z[tree],
    (Tree.crownRadius[tree] + widestCrown) * (1 - minTolerance),
  );
  for (let index = 0; index < count && !isSnag(world, tree); index++) {
    const other = grid.found[index];
    if (other === tree || isSnag(world, other) || overlapToleranceOf(world, other) === 1) continue;
    const shorter = Tree.height[other] < Tree.height[tree] ? other : tree;
    const overlap = 1 - Math.sqrt(grid.squaredDistances[index]) / (Tree.crownRadius[tree] + Tree.crownRadius[other]);
    if (overlap > overlapToleranceOf(world, shorter)) killTree(world, shorter, "crowding");
  }
}

/** The share of overlap that a tree survives. At 1 it neither dies of crowding nor kills. */
function overlapToleranceOf({ forest, components: { Tree } }: ForestWorld, tree: Entity): number {
  return forest.species[Tree.species[tree]].competition.crownOverlap;
}
