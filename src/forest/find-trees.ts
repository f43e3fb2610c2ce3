import { type Area, boundsOfArea, piecesOfArea } from "../core/area.js";
import { createAreaTest } from "../core/area-index.js";
import type { Entity } from "../core/entities.js";
import type { Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { TreeInfo } from "./events.js";
import { describeTree, isSnag } from "./trees.js";
import { trunkRadius } from "./trunks.js";
import type { ForestWorld } from "./world.js";

/** The least budget, in grid cells and trees visited, for searching along a path one segment at a time. */
const MIN_VISITS = 100_000;

/** The living trees, in order of id. */
export function listTrees(world: ForestWorld, area?: Area): TreeInfo[] {
  const living = (area ? treesIn(world, area) : world.forest.trees).filter((tree) => !isSnag(world, tree));
  return living.map((tree) => describeTree(world, tree)).sort((a, b) => a.id - b.id);
}

/** A trunk as an upright cylinder, with `y` at its foot. */
export interface TrunkInfo extends Readonly<Vector> {
  /** Its tree's. */
  readonly id: number;
  readonly species: string;
  readonly radius: number;
  readonly height: number;
}

/** The trunks that are large enough to collide with, of living and dead trees. */
export function listTrunks(world: ForestWorld, area?: Area): TrunkInfo[] {
  const { Position, Tree, Identity } = world.components;
  return (area ? treesIn(world, area) : world.forest.trees).flatMap((tree) => {
    const height = Tree.height[tree];
    const species = world.forest.species[Tree.species[tree]];
    const radius = trunkRadius(species, height);
    if (radius === 0) return [];
    return {
      id: Identity.id[tree],
      species: species.name,
      x: Position.x[tree],
      y: Position.y[tree],
      z: Position.z[tree],
      radius,
      height,
    };
  });
}

/** The trees, living or dead, whose feet are in an area. */
export function treesIn({ forest, components: { Position } }: ForestWorld, area: Area): Entity[] {
  const { grid } = forest;
  const trees = new Set<Entity>();
  /** Adds the trees of one area, and returns about how many grid cells and trees it visited. */
  const collect = (part: Area): number => {
    const { minX, maxX, minZ, maxZ } = boundsOfArea(part);
    // With a margin, so that rounding cannot lose a tree on a corner.
    const radius = length2(maxX - minX, maxZ - minZ) / 2 + 0.01;
    const count = grid.search((minX + maxX) / 2, (minZ + maxZ) / 2, radius);
    const isInside = createAreaTest(part);
    for (const tree of grid.found.subarray(0, count)) if (isInside(Position.x[tree], Position.z[tree])) trees.add(tree);
    const cellsAcross = Math.min(grid.side, 1 + (2 * radius) / forest.gridCellSize);
    return count + cellsAcross * cellsAcross;
  };
  // A path is searched segment by segment, which suits a road. But wide or long segments visit the same trees again
  // and again, so once they have cost more than a search of the whole grid, one search finishes the job.
  let visitsLeft = MIN_VISITS + 4 * grid.side * grid.side;
  for (const piece of piecesOfArea(area)) {
    if (visitsLeft < 0) {
      collect(area);
      break;
    }
    visitsLeft -= collect(piece);
  }
  return [...trees];
}

export function treeWithId({ forest, components: { Identity } }: ForestWorld, id: number): Entity | undefined {
  forest.byId ??= new Map(forest.trees.map((tree) => [Identity.id[tree], tree]));
  return forest.byId.get(id);
}
