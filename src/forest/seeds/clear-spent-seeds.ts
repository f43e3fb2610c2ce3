import { destroyEntity } from "../../core/entities.js";
import type { ForestWorld } from "../world.js";

/** Removes the landed seeds whose entities no new seed took over. */
export function clearSpentSeeds(world: ForestWorld): void {
  for (const seed of world.forest.landed) destroyEntity(world, seed);
  world.forest.landed.length = 0;
}
