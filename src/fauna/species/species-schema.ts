import * as z from "zod/mini";
import { listOf, textUpTo } from "../../core/schemas.js";
import { colour, described, numberIn, optionalSetting, wholeIn } from "../../core/settings.js";
import { metres, ruleSchema, speciesName, speed } from "./rule-schema.js";

// The schema of an animal species. In each description, "it" is the animal.

const SPECIES_VERSION = 1;
/** The most of one species that a level or a single spawn can ask for. */
export const MAX_COUNT = 10_000;
/** The most animals in one world. */
export const MAX_ANIMALS = 30_000;

const medium = <Name extends string>(name: Name): z.ZodMiniLiteral<Name> =>
  described("Whether it walks, swims or flies.", z.literal(name));
const areaEach = numberIn({ min: 0.01, max: 1e8, unit: "m²", description: "The habitat that one animal needs." });

const habitat = described(
  "Where it lives. It is given whole.",
  z.discriminatedUnion("medium", [
    z.strictObject({
      medium: medium("land"),
      areaEach,
      maxSlope: numberIn({
        min: 0.01,
        max: 10,
        description: "The steepest ground that it walks on, as rise over run.",
      }),
      biomes: described("Where it is placed by preference.", listOf(textUpTo(64), { max: 64 })),
    }),
    z.strictObject({
      medium: medium("water"),
      areaEach,
      minDepth: metres("The shallowest water that it enters."),
      bestDepth: described(
        "The depths that it is placed in by preference.",
        z.tuple([metres("A depth."), metres("A depth.")]),
      ),
      cruisingDepth: metres("How far below the surface it drifts back to."),
    }),
    z.strictObject({
      medium: medium("air"),
      areaEach,
      clearance: metres("What it keeps above ground, water and treetops."),
      cruisingHeight: metres("How high above its home it flies."),
    }),
  ]),
);

const look = z.strictObject({
  body: described("The generated body that it is drawn with.", z.enum(["gull", "mackerel", "goat"])),
  scale: numberIn({ min: 0.01, max: 100, description: "Its size beside that body's." }),
  variety: numberIn({ min: 0, max: 1, description: "How far coats differ, from not at all to some being dark brown." }),
  tint: colour("The body's colours are multiplied by this."),
});

const group = z.strictObject({
  size: wholeIn({ min: 1, max: MAX_COUNT, description: "How many naturally live together." }),
  spacing: metres("The gap between them when they are placed."),
  sight: metres("They notice each other within this."),
});

const body = z.strictObject({
  // The maximum is low because every boulder within the radius is tested, for each animal and step.
  radius: numberIn({ min: 0.01, max: 20, unit: "m", description: "What it keeps from anything solid." }),
  minSpeed: speed("Only an animal with 0 can stand still.", 0),
  maxSpeed: speed("Its top speed."),
  acceleration: numberIn({ min: 0.01, max: 1000, unit: "m/s²", description: "How quickly its speed changes." }),
  climbSpeed: speed("Up or down, in air or water.", 0),
  turnRate: numberIn({ min: 0.01, max: 30, unit: "rad/s", description: "Its fastest turn." }),
  agility: numberIn({ min: 0.01, max: 10, unit: "per s", description: "How briskly it takes up a new course." }),
  stride: metres("What one stride, tail swing or wing beat covers, at a scale of 1."),
});

/** The keys whose values replace a built-in species' whole. `look`, `group` and `body` are merged key by key. */
const unmergedKeys = {
  version: described("The version of the species format.", z.literal(SPECIES_VERSION)),
  name: speciesName("What `spawn` and `animals()` call it."),
  plural: speciesName("What messages call several. Left out, it is the name with an s."),
  population: wholeIn({
    min: 0,
    max: MAX_COUNT,
    description: "How many there are if `fauna.counts` does not say. Left out, it is 0.",
  }),
  habitat,
  behaviours: described("What it does. The list is given whole.", listOf(ruleSchema, { max: 32 })),
};

/** A species with every value given. */
export const animalSpecies = z.strictObject({ ...unmergedKeys, look, group, body });

/** A species as it is written: a name, and whatever differs from a built-in one. */
export const animalSettings = z.strictObject({
  ...z.partial(z.object(unmergedKeys)).shape,
  name: unmergedKeys.name,
  like: optionalSetting(
    "The built-in animal that gives it what is left out. Left out, it is its namesake, or the one with its medium, or goat.",
    z.enum(["gull", "fish", "goat"]),
  ),
  look: optionalSetting("How it is drawn.", z.partial(look)),
  group: optionalSetting("How it lives with its kind.", z.partial(group)),
  body: optionalSetting("The limits of its movement.", z.partial(body)),
});

/** How a species file is read and checked. */
export const ANIMAL_FORMAT = {
  noun: "species",
  schema: animalSettings,
  version: SPECIES_VERSION,
  code: "invalid-file",
} as const;

export type Species = z.output<typeof animalSpecies>;
export type AnimalSettings = z.output<typeof animalSettings>;
/** An animal's radius, and the limits of its movement. */
export type Body = Species["body"];
export type Habitat = Species["habitat"];
/** The habitat settings for one medium, such as `HabitatIn<"water">`. */
export type HabitatIn<Name extends Habitat["medium"]> = Extract<Habitat, { medium: Name }>;
