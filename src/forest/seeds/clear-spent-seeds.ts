import { destroyEntity } from "../../core/entities.js";
import type { ForestWorld } from "../world.js";

/** Removes the seeds that landed in this step, apart from those whose entities were reused for new seeds. */
export function clearSpentSeeds(world: ForestWorld): void {
  for (const seed of world.forest.landed) destroyEntity(world, seed);
  world.forest.landed.length = 0;
}
