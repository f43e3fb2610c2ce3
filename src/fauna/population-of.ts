import type { Entity } from "../core/entities.js";
import type { Kind } from "./kind.js";
import type { FaunaWorld } from "./world.js";

/** The population, one for each species, that an animal belongs to. */
export function populationOf({ fauna, components: { Animal } }: FaunaWorld, animal: Entity): Kind {
  return fauna.kinds[Animal.species[animal]];
}
