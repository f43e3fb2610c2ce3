import { hasComponent } from "bitecs";
import type { Entity } from "../../core/entities.js";
import { type Bounds, contains } from "../../core/geometry.js";
import type { IslandWorld } from "../../island/world.js";
import type { FrameTask } from "../frame-tasks.js";

const TREES_PER_YIELD = 128;

/** Visits the trees within some bounds, a few at a time. The world may step in between. */
export function* forTreesWithin(world: IslandWorld, bounds: Bounds, visit: (tree: Entity) => void): FrameTask {
  const { Position, Tree } = world.components;
  const trees = world.forest.trees.slice();
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index];
    if (contains(bounds, Position.x[tree], Position.z[tree]) && hasComponent(world, tree, Tree)) visit(tree);
    if (index % TREES_PER_YIELD === 0) yield;
  }
}
