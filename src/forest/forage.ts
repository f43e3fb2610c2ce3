import type { Entity } from "../core/entities.js";
import { setVector } from "../core/geometry.js";
import type { Forage } from "../core/surroundings.js";
import { extendWorld } from "../core/world.js";
import { sow } from "./germinate.js";
import { isSnag, killTree } from "./trees.js";
import type { ForestWorld } from "./world.js";

const NONE = -1;
/** How many seeds one animal picks up in a year of the forest's clock, which runs far faster than the game's. */
const SEEDS_PER_YEAR = 0.2;

/** Adds `world.forage`, through which animals find and eat saplings, and pick up and sow seeds. */
export function addForage<Base extends ForestWorld>(world: Base): Base & { readonly forage: Forage } {
  const { forest } = world;
  const { Position, Tree } = world.components;
  const isSapling = (tree: Entity, maxHeight: number): boolean =>
    Tree.height[tree] <= maxHeight && Tree.height[tree] < Tree.fullHeight[tree];
  const bearsSeeds = (tree: Entity): boolean =>
    forest.year - Tree.born[tree] >= forest.species[Tree.species[tree]].seeds.fromAge;

  /** The nearest living tree within `reach` that `matches` accepts, or NONE. */
  function findNearest(x: number, z: number, reach: number, matches: typeof isSapling, maxHeight: number): Entity {
    const { grid } = forest;
    let found = NONE;
    let minSquaredDistance = Infinity;
    for (let index = grid.search(x, z, reach) - 1; index >= 0; index--) {
      const tree = grid.found[index];
      if (grid.squaredDistances[index] >= minSquaredDistance || isSnag(world, tree) || !matches(tree, maxHeight))
        continue;
      found = tree;
      minSquaredDistance = grid.squaredDistances[index];
    }
    return found;
  }

  const forage: Forage = {
    findSapling(x, z, reach, maxHeight, out): boolean {
      const tree = findNearest(x, z, reach, isSapling, maxHeight);
      if (tree !== NONE) setVector(out, Position.x[tree], Position.y[tree], Position.z[tree]);
      return tree !== NONE;
    },
    eatSapling(x, z, reach, maxHeight): boolean {
      const tree = findNearest(x, z, reach, isSapling, maxHeight);
      if (tree !== NONE) killTree(world, tree, "eaten");
      return tree !== NONE;
    },
    findSeed(x, z, reach, seconds): number {
      // The chance follows the forest's clock, as other seeding does, or goats would sow more trees than they eat.
      const picksUpSeed =
        forest.maxSeeds > 0 && forest.random.seeding() < SEEDS_PER_YEAR * forest.yearsPerSecond * seconds;
      const tree = picksUpSeed ? findNearest(x, z, reach, bearsSeeds, Infinity) : NONE;
      return tree === NONE ? NONE : Tree.species[tree];
    },
    sow: (species, x, z) => void (world.ground.isLoaded(x, z) && sow(world, species, x, z, "carried")),
  };
  return extendWorld(world, {}, { forage });
}
