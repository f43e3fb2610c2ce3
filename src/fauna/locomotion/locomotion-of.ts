import type { Habitat } from "../species/species-schema.js";
import { flying } from "./flying.js";
import type { Locomotion } from "./locomotion.js";
import { swimming } from "./swimming.js";
import { walking } from "./walking.js";

const LOCOMOTION_BY_MEDIUM: Readonly<Record<Habitat["medium"], Locomotion>> = {
  land: walking,
  water: swimming,
  air: flying,
};

/** How the animals of a habitat move. */
export function locomotionOf(habitat: Habitat): Locomotion {
  return LOCOMOTION_BY_MEDIUM[habitat.medium];
}
