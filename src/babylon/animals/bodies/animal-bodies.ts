import type { Species } from "../../../fauna/species/species-schema.js";
import type { AnimalBody } from "./assemble-body.js";
import { createGoat } from "./goat.js";
import { createGull } from "./gull.js";
import { createMackerel } from "./mackerel.js";

export type { AnimalBody };

/** The mesh generator for each value of a species' `look.body`. */
export const ANIMAL_BODIES: Record<Species["look"]["body"], () => AnimalBody> = {
  gull: createGull,
  mackerel: createMackerel,
  goat: createGoat,
};
