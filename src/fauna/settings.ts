import * as z from "zod";
import { didYouMean } from "../core/nearest-name.js";
import { coordinate, filePath, numberIn, section } from "../core/settings.js";
import { BUILT_IN_ANIMALS } from "./species/built-in.js";
import { animalSettings, MAX_COUNT } from "./species/species-schema.js";

const count = (description: string): z.ZodNumber => numberIn({ min: 0, max: MAX_COUNT, description }).int();

/** A `counts` key for each built-in species. */
const builtInCounts = BUILT_IN_ANIMALS.map(({ name, plural, population }) => [
  name,
  count(`The number of ${plural}. Left out, it is ${population}.`).optional(),
]);

const group = z.strictObject({
  species: z.string().max(64).meta({ description: "A built-in animal, or one of `fauna.species`." }),
  x: coordinate("It is put at or near here."),
  z: coordinate("It is put at or near here."),
  count: count("Left out, it is a natural group.").min(1).optional(),
});

/** The schema of a level's `fauna` section. */
export const faunaSettings = section("The animals.", {
  counts: z
    .object(Object.fromEntries(builtInCounts) as Record<"gull" | "fish" | "goat", z.ZodOptional<z.ZodNumber>>)
    .catchall(count("The number of a species of the level's own.").optional())
    .default({})
    .meta({ description: "How many animals of each species live on the island, by its name." }),
  species: z
    .array(z.union([filePath("A file."), animalSettings]))
    .max(64)
    .default([])
    .meta({ description: "The level's own species, or files of them." }),
  groups: z
    .array(group)
    .max(1000)
    .default([])
    .meta({ description: "Animals at given places, beside those of `counts`." }),
}).superRefine(({ counts, species }, context) => {
  // The names in species files are not known yet, so such a level is checked once its files have been read.
  if (species.some((entry) => typeof entry === "string")) return;
  const known = [...BUILT_IN_ANIMALS, ...species].map((entry) => (entry as { name: string }).name);
  for (const name of Object.keys(counts).filter((key) => !known.includes(key))) {
    const message = `unknown key. ${didYouMean(name, known)}The keys here are ${known.join(", ")}.`;
    context.addIssue({ code: "custom", path: ["counts", name], message });
  }
});

export type FaunaSettings = z.output<typeof faunaSettings>;
