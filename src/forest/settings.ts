import * as z from "zod";
import { areaSettings } from "../core/area-settings.js";
import { coordinate, filePath, numberIn, numberSetting, section, wholeSetting } from "../core/settings.js";
import { MAX_SEEDS, MAX_YEARS_PER_MINUTE } from "./limits.js";
import { placementSettings } from "./placements/settings.js";
import { speciesSettings } from "./species-schema.js";

const plantedTree = z.strictObject({
  species: z.string().max(64).meta({ description: "A built-in tree, or one of `forest.species`." }),
  x: coordinate("Its foot."),
  z: coordinate("Its foot."),
  age: numberIn({ min: 0, max: 5000, unit: "years", description: "Left out, it is full grown." }).optional(),
});

const paintedDensity = z.strictObject({
  area: areaSettings.meta({ description: "Where it holds." }),
  density: numberIn({
    min: 0.02,
    max: 4,
    description: "Against a forest on deep soil: 0.1 is parkland, 1 closed forest, and 3 a thicket.",
  }),
});

export const forestSettings = section("Trees, and the seeds that the wind carries from them.", {
  age: numberSetting({
    default: 200,
    min: 0,
    max: 2000,
    unit: "years",
    description: "How long the forest grows before the player arrives.",
  }),
  yearsPerMinute: numberSetting({
    default: 0.25,
    min: 0,
    max: MAX_YEARS_PER_MINUTE,
    description: "How fast the forest ages in play.",
  }),
  founders: numberIn({
    min: 0,
    max: 1e10,
    unit: "per km²",
    description: "Seeds from over the sea that take root at the start. Left out, it is 700, or 0 with `placements`.",
  }).optional(),
  maxSeeds: numberIn({
    min: 0,
    max: MAX_SEEDS,
    description: "The most seeds in the air at once. Left out, it follows from `seedDensity`, and is at least 200.",
  })
    .int()
    .optional(),
  seedDensity: numberIn({
    min: 0,
    max: 1e12,
    unit: "per km²",
    description: "The most seeds in the air, by the area of the map. Left out, it is 7,000, up to 50,000 in all.",
  }).optional(),
  seedBodies: wholeSetting({
    default: 290,
    min: 0,
    max: 5000,
    description: "How many of those fly as cannon-es bodies. The rest fly by the same law, in a batch.",
  }),
  lifespan: numberIn({
    min: 1,
    max: 5000,
    unit: "years",
    description: "The mean life of a tree. Left out, each species has its own.",
  }).optional(),
  species: z
    .array(z.union([filePath("A name or a file."), speciesSettings]))
    .min(1)
    .max(64)
    .default(["pine", "spruce", "birch", "juniper"])
    .meta({ description: "What the founders are: built-in names, `.json` files of species, or species themselves." }),
  placements: z
    .array(placementSettings)
    .max(64)
    .default([])
    .meta({ description: "Woods that are set down directly, after the forest has grown." }),
  trees: z
    .array(plantedTree)
    .max(10_000)
    .default([])
    .meta({ description: "Trees that are planted as the player arrives." }),
  densities: z.array(paintedDensity).max(1000).default([]).meta({
    description:
      "Areas in which seeds take root as thickly as given, whatever the soil. Rock and sand stay bare. The later wins.",
  }),
  exclusions: z.array(areaSettings).max(1000).default([]).meta({ description: "Areas that stay clear of trees." }),
});

/** The `forest` of a level as it is written. `ForestSettings` is the same with its defaults filled in. */
export type ForestInput = NonNullable<z.input<typeof forestSettings>>;
export type ForestSettings = z.output<typeof forestSettings>;
