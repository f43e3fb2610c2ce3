import * as z from "zod/mini";
import { didYouMean } from "../core/nearest-name.js";
import { textUpTo } from "../core/schemas.js";
import {
  coordinate,
  described,
  filePath,
  listSetting,
  type NumberSchema,
  section,
  setting,
  wholeIn,
} from "../core/settings.js";
import { BUILT_IN_ANIMALS } from "./species/built-in.js";
import { animalSettings, MAX_COUNT } from "./species/species-schema.js";

const count = (description: string): NumberSchema => wholeIn({ min: 0, max: MAX_COUNT, description });

/** A `counts` key for each built-in species. */
const builtInCounts = BUILT_IN_ANIMALS.map(({ name, plural, population }) => [
  name,
  z.optional(count(`The number of ${plural}. Left out, it is ${population}.`)),
]);

const group = z.strictObject({
  species: described("A built-in animal, or one of `fauna.species`.", textUpTo(64)),
  x: coordinate("It is put at or near here."),
  z: coordinate("It is put at or near here."),
  // A natural group is the species' own `group.size`.
  count: z.optional(count("Left out, it is a natural group.").check(z.gte(1))),
});

/** The schema of a level's `fauna` section. */
export const faunaSettings = section("The animals.", {
  counts: setting(
    "How many animals of each species live on the island, by its name.",
    z.catchall(
      z.object(Object.fromEntries(builtInCounts) as Record<"gull" | "fish" | "goat", z.ZodMiniOptional<NumberSchema>>),
      z.optional(count("The number of a species of the level's own.")),
    ),
    {},
  ),
  species: listSetting(
    "The level's own species, or files of them.",
    z.union([filePath("A file."), animalSettings]),
    64,
  ),
  groups: listSetting("Animals at given places, beside those of `counts`.", group, 1000),
}).check(
  z.superRefine(({ counts, species }, context) => {
    // The names in species files are not known yet, so such a level is checked once its files have been read.
    if (species.some((entry) => typeof entry === "string")) return;
    const known = [...BUILT_IN_ANIMALS, ...species].map((entry) => (entry as { name: string }).name);
    for (const name of Object.keys(counts).filter((key) => !known.includes(key))) {
      const message = `unknown key. ${didYouMean(name, known)}The keys here are ${known.join(", ")}.`;
      context.addIssue({ code: "custom", path: ["counts", name], message });
    }
  }),
);

export type FaunaSettings = z.output<typeof faunaSettings>;
