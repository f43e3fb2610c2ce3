import type { Entity } from "../core/entities.js";
import type { Kind } from "./kind.js";
import type { FaunaWorld } from "./world.js";

export function kindOf({ fauna, components: { Animal } }: FaunaWorld, animal: Entity): Kind {
  return fauna.kinds[Animal.species[animal]];
}
