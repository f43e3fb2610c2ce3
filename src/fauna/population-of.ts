import type { Entity } from "../core/entities.js";
import type { Population } from "./population.js";
import type { FaunaWorld } from "./world.js";

/** The population, one for each species, that an animal belongs to. */
export function populationOf({ fauna, components: { Animal } }: FaunaWorld, animal: Entity): Population {
  return fauna.populations[Animal.species[animal]];
}
