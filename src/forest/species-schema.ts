import * as z from "zod/mini";
import { nonEmptyText } from "../core/schemas.js";
import { described, type NumberSchema, numberIn, optionalSetting } from "../core/settings.js";

const SPECIES_VERSION = 1;
const BUILT_IN_TREES = ["pine", "spruce", "birch", "juniper", "oak"] as const;

type RangeSchema = z.ZodMiniTuple<readonly [NumberSchema, NumberSchema], null>;

const share = (description: string): NumberSchema => numberIn({ min: 0, max: 1, description });
const metres = (description: string): NumberSchema => numberIn({ min: 0, max: 10_000, unit: "m", description });
const years = (min: number, description: string): NumberSchema =>
  numberIn({ min, max: 5000, unit: "years", description });
const speed = (min: number, description: string): NumberSchema =>
  numberIn({ min, max: 1000, unit: "m/s", description });
const weight = (description: string): NumberSchema => numberIn({ min: 0, max: 100, description });
const rangeOf = (bound: NumberSchema, description: string): RangeSchema =>
  described(
    description,
    z.tuple([bound, bound]).check(z.refine(([low, high]) => low <= high, "must have the lower number first.")),
  );

const basicTraits = {
  height: numberIn({ min: 0.05, max: 200, unit: "m", description: "When full grown in good soil." }),
  crown: numberIn({ min: 0.01, max: 2, description: "The radius of its crown, as a share of its height." }),
  trunk: numberIn({ min: 0.001, max: 0.5, description: "The radius of its trunk, as a share of its height." }),
  lifespan: years(1, "Its mean life."),
  variation: share("How much trees differ. At 1, lives vary by 40% and heights by 20%. At 0 all are alike."),
  snag: share("A dead tree stands for this share of the years that it lived."),
};

const growth = z.strictObject({
  years: years(0.1, "From sprouting to full height."),
  from: numberIn({ min: 0.001, max: 1, description: "A seedling's share of the full height." }),
  curve: described("Fast in youth and then levelling off, or at one pace.", z.enum(["levelling", "even"])),
  every: years(0, "The time between spurts of growth, or 0 to grow smoothly."),
});

const seeds = z.strictObject({
  fromAge: years(0, "The age of its first seed."),
  every: years(0.02, "The time from one seed to the next. Only seeds that could become trees count."),
  height: z.optional(
    rangeOf(metres("A height."), "Seeds leave the trunk between these heights, in place of the crown."),
  ),
  launch: speed(0, "How fast a seed leaves, on a random heading."),
  fallSpeed: speed(0.05, "How fast a seed sinks in still air."),
  drag: z.optional(
    numberIn({
      min: 0.01,
      max: 1000,
      unit: "per s",
      description: "How quickly a seed takes on the wind's speed. Left out, it is gravity ÷ `fallSpeed`.",
    }),
  ),
  eddy: speed(0, "The strongest eddy that a seed is caught in, along each axis."),
  dropped: share("The share of seeds that fall in their cones, and do not fly."),
  mothers: numberIn({
    min: 0.005,
    max: 1,
    description: "The share of trees that bear all those cones. The fewer, the larger their clumps.",
  }),
  dropRadius: metres("Nine in ten of those lie within this of the trunk."),
});

const steering = z.strictObject({
  wander: weight("The weight of wandering."),
  topSpeed: speed(0, "The speed that a seed steers for."),
  cohesion: weight("The weight of keeping with other seeds."),
  sight: metres("How far off those may be."),
  avoidance: weight("The weight of going round trees."),
});

const competition = z.strictObject({
  deadZone: metres("No seed sprouts this close to a standing tree. In poor soil it is wider."),
  range: metres("Trees further off than this do not hinder a seed. In poor soil it is wider."),
  inhibition: described(
    "Whether a seed's chance falls with the shade of all trees in range, or is the nearest's distance ÷ range.",
    z.enum(["summed", "nearest"]),
  ),
  shadeTolerance: numberIn({
    min: 0.001,
    max: 1000,
    description: "The summed shade that halves a seed's chance. A grown tree of its own size casts 1 at its foot.",
  }),
  sharpness: share("How suddenly the chance falls as the shade passes that."),
  crownOverlap: share(
    "It dies when a taller crown overlaps its own by more than this. At 1 it neither dies nor kills.",
  ),
});

const habitatRange = (description: string): RangeSchema => rangeOf(share("A share."), description);

const habitat = z.strictObject({
  soil: habitatRange("The poorest and richest soil that it sprouts in. Meadow is 0.12, heath 0.25 and forest 1."),
  moisture: habitatRange("The driest and wettest ground that it thrives on."),
  altitude: habitatRange("The lowest and highest ground that it thrives on, as shares of the summit's height."),
  steepest: numberIn({ min: 0, max: 100, description: "The steepest slope, as rise over run." }),
});

const name = described("What `trees()` and `plant` call it.", nonEmptyText(64));
const like = described(
  "The built-in tree that gives it its look, and every value that is left out. Left out, it is its namesake, or pine.",
  z.enum(BUILT_IN_TREES),
);
const version = described("The version of the species format.", z.literal(SPECIES_VERSION));

/** A species with every value given. */
export const treeSpecies = z.strictObject({
  version,
  name,
  like,
  ...basicTraits,
  growth,
  seeds,
  steering,
  competition,
  habitat,
});

/** A species as it is written: a name, and whatever differs from a built-in one. */
export const speciesSettings = z.strictObject({
  version: z.optional(version),
  name,
  like: z.optional(like),
  ...z.partial(z.object(basicTraits)).shape,
  growth: optionalSetting("How it grows.", z.partial(growth)),
  seeds: optionalSetting("How its seeds leave it and fly.", z.partial(seeds)),
  steering: optionalSetting("How its seeds swerve in play.", z.partial(steering)),
  competition: optionalSetting("How other trees hinder it.", z.partial(competition)),
  habitat: optionalSetting("Where it sprouts.", z.partial(habitat)),
});

/** How a species file is checked, and named in errors. */
export const SPECIES_FORMAT = {
  noun: "species",
  schema: speciesSettings,
  version: SPECIES_VERSION,
  code: "invalid-file",
} as const;

export type TreeSpecies = z.output<typeof treeSpecies>;
export type SpeciesSettings = z.input<typeof speciesSettings>;
