import { type Area, boundsOfArea, isInArea, piecesOfArea } from "../core/area.js";
import type { Entity } from "../core/entities.js";
import type { Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { TreeInfo } from "./events.js";
import { describeTree, isSnag } from "./trees.js";
import { trunkRadius } from "./trunks.js";
import type { ForestWorld } from "./world.js";

/** The living trees, in order of id. */
export function listTrees(world: ForestWorld, area?: Area): TreeInfo[] {
  const living = (area ? treesIn(world, area) : world.forest.trees).filter((tree) => !isSnag(world, tree));
  return living.map((tree) => describeTree(world, tree)).sort((a, b) => a.id - b.id);
}

/** An upright cylinder, with `y` at its foot. */
export interface TrunkInfo extends Readonly<Vector> {
  readonly radius: number;
  readonly height: number;
}

export function listTrunks(world: ForestWorld, area?: Area): TrunkInfo[] {
  const { Position, Tree } = world.components;
  return (area ? treesIn(world, area) : world.forest.trees).flatMap((tree) => {
    const height = Tree.height[tree];
    const radius = trunkRadius(world.forest.species[Tree.species[tree]], height);
    return radius > 0 ? { x: Position.x[tree], y: Position.y[tree], z: Position.z[tree], radius, height } : [];
  });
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
