import type { AnimalBody } from "./assemble-body.js";
import { createGoat } from "./goat.js";
import { createGull } from "./gull.js";
import { createMackerel } from "./mackerel.js";

export type { AnimalBody };

/** The body for each species' `look`. */
export const ANIMAL_BODIES: Record<string, () => AnimalBody> = {
  gull: createGull,
  mackerel: createMackerel,
  goat: createGoat,
};
