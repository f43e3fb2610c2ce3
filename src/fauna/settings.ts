import type * as z from "zod";
import { section, wholeSetting } from "../core/settings.js";
import { MAX_COUNT, SPECIES } from "./species.js";
import { type Species, speciesSchema } from "./species-schema.js";

export const faunaSettings = section("The animals.", {
  counts: section("How many animals of each species live on the island.", {
    gull: countSetting(SPECIES.gull),
    fish: countSetting(SPECIES.fish),
    goat: countSetting(SPECIES.goat),
  }),
});

export type FaunaSettings = z.output<typeof faunaSettings>;

function countSetting(species: Species): z.ZodDefault<z.ZodNumber> {
  const { population, plural } = speciesSchema.parse(species);
  return wholeSetting({ default: population, min: 0, max: MAX_COUNT, description: `The number of ${plural}.` });
}
