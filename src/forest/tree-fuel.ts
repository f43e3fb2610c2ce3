import type { Entity } from "../core/entities.js";
import type { Bounds } from "../core/geometry.js";
import { randomAt } from "../core/hash.js";
import type { TreeFuel } from "../core/surroundings.js";
import { extendWorld } from "../core/world.js";
import { treesIn } from "./find-trees.js";
import { isSnag, killTree } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** A fixed random number from 0 to 1 for each tree. It dies in a fire that kills a larger share of trees than this. */
export function fireResistanceOf({ forest, components: { Identity } }: ForestWorld, tree: Entity): number {
  return randomAt(forest.traitHashKey, Identity.id[tree], 1);
}

/** Adds `world.treeFuel`, through which fire measures and kills trees. `onBurnt` gets the id of each one killed. */
export function addTreeFuel<Base extends ForestWorld>(
  world: Base,
  onBurnt: (id: number) => void,
): Base & { readonly treeFuel: TreeFuel } {
  const { Identity, Tree } = world.components;
  const livingIn = (bounds: Bounds): Entity[] => treesIn(world, bounds).filter((tree) => !isSnag(world, tree));
  const treeFuel: TreeFuel = {
    totalHeightIn: (bounds) => livingIn(bounds).reduce((sum, tree) => sum + Tree.height[tree], 0),
    burn(bounds, share): void {
      for (const tree of livingIn(bounds)) {
        if (fireResistanceOf(world, tree) >= share) continue;
        killTree(world, tree, "fire");
        onBurnt(Identity.id[tree]);
      }
    },
  };
  return extendWorld(world, {}, { treeFuel });
}
