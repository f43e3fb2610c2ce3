import type { Entity } from "../core/entities.js";
import { setVector } from "../core/geometry.js";
import type { Forage } from "../core/surroundings.js";
import { extendWorld } from "../core/world.js";
import { sow } from "./germinate.js";
import { isSnag, killTree } from "./trees.js";
import type { ForestWorld } from "./world.js";

const NONE = -1;
/** How many seeds one animal picks up. */
const SEEDS_PER_YEAR = 0.2;

/** Opens the forest to the animals. */
export function addForage<Base extends ForestWorld>(world: Base): Base & { readonly forage: Forage } {
  const { forest } = world;
  const { Position, Tree } = world.components;
  const isSapling = (tree: Entity, tallest: number): boolean =>
    Tree.height[tree] <= tallest && Tree.height[tree] < Tree.fullHeight[tree];
  const isInSeed = (tree: Entity): boolean =>
    forest.year - Tree.born[tree] >= forest.species[Tree.species[tree]].seeds.fromAge;

  function nearest(x: number, z: number, reach: number, suits: typeof isSapling, tallest: number): Entity {
    const { grid } = forest;
    let found = NONE;
    let least = Infinity;
    for (let index = grid.search(x, z, reach) - 1; index >= 0; index--) {
      const tree = grid.found[index];
      if (grid.squaredDistances[index] >= least || isSnag(world, tree) || !suits(tree, tallest)) continue;
      found = tree;
      least = grid.squaredDistances[index];
    }
    return found;
  }

  const forage: Forage = {
    findSapling(x, z, reach, tallest, out): boolean {
      const tree = nearest(x, z, reach, isSapling, tallest);
      if (tree !== NONE) setVector(out, Position.x[tree], Position.y[tree], Position.z[tree]);
      return tree !== NONE;
    },
    eatSapling(x, z, reach, tallest): boolean {
      const tree = nearest(x, z, reach, isSapling, tallest);
      if (tree !== NONE) killTree(world, tree, "eaten");
      return tree !== NONE;
    },
    findSeed(x, z, reach, seconds): number {
      // By the forest's clock, like its other seeds, or the goats would sow more than they eat.
      const isLucky = forest.maxSeeds > 0 && forest.random.seeding() < SEEDS_PER_YEAR * forest.yearsPerSecond * seconds;
      const tree = isLucky ? nearest(x, z, reach, isInSeed, Infinity) : NONE;
      return tree === NONE ? NONE : Tree.species[tree];
    },
    sow: (species, x, z) => void (world.ground.isLoaded(x, z) && sow(world, species, x, z, "carried")),
  };
  return extendWorld(world, {}, { forage });
}
