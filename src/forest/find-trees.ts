import { type Area, boundsOfArea, isInArea, piecesOfArea } from "../core/area.js";
import type { Entity } from "../core/entities.js";
import { length2 } from "../core/maths.js";
import type { TreeInfo } from "./events.js";
import { describeTree, isSnag } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** The living trees, in order of id. */
export function listTrees(world: ForestWorld, area?: Area): TreeInfo[] {
  const living = (area ? treesIn(world, area) : world.forest.trees).filter((tree) => !isSnag(world, tree));
  return living.map((tree) => describeTree(world, tree)).sort((a, b) => a.id - b.id);
}

/** The trees and snags whose feet are in an area. */
export function treesIn({ forest: { grid }, components: { Position } }: ForestWorld, area: Area): Entity[] {
  const trees = new Set<Entity>();
  for (const piece of piecesOfArea(area)) {
    const { minX, maxX, minZ, maxZ } = boundsOfArea(piece);
    // With a margin, so that rounding cannot lose a tree on a corner.
    const count = grid.search((minX + maxX) / 2, (minZ + maxZ) / 2, length2(maxX - minX, maxZ - minZ) / 2 + 0.01);
    for (const tree of grid.found.subarray(0, count))
      if (isInArea(piece, Position.x[tree], Position.z[tree])) trees.add(tree);
  }
  return [...trees];
}

export function treeWithId({ forest, components: { Identity } }: ForestWorld, id: number): Entity | undefined {
  forest.byId ??= new Map(forest.trees.map((tree) => [Identity.id[tree], tree]));
  return forest.byId.get(id);
}
