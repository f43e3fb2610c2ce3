import * as z from "zod/mini";
import { areaSettings } from "../core/area-settings.js";
import { listOf, textUpTo } from "../core/schemas.js";
import {
  coordinate,
  described,
  filePath,
  listSetting,
  numberIn,
  numberSetting,
  section,
  setting,
  wholeIn,
  wholeSetting,
} from "../core/settings.js";
import { MAX_SEEDS, MAX_YEARS_PER_MINUTE } from "./limits.js";
import { placementSettings } from "./placements/settings.js";
import { speciesSettings } from "./species-schema.js";

const plantedTree = z.strictObject({
  species: described("A built-in tree, or one of `forest.species`.", textUpTo(64)),
  x: coordinate("Its foot."),
  z: coordinate("Its foot."),
  age: z.optional(numberIn({ min: 0, max: 5000, unit: "years", description: "Left out, it is full grown." })),
});

const paintedDensity = z.strictObject({
  area: described("Where it holds.", areaSettings),
  density: numberIn({
    min: 0.02,
    max: 4,
    description: "Against a forest on deep soil: 0.1 is parkland, 1 closed forest, and 3 a thicket.",
  }),
});

/** Founders are the first trees, from whose seeds the forest grows. Placements plant woods directly, with no seeds. */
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
  founders: z.optional(
    numberIn({
      min: 0,
      max: 1e10,
      unit: "per km²",
      description: "Seeds from over the sea that take root at the start. Left out, it is 700, or 0 with `placements`.",
    }),
  ),
  maxSeeds: z.optional(
    wholeIn({
      min: 0,
      max: MAX_SEEDS,
      description: "The most seeds in the air at once. Left out, it follows from `seedDensity`, and is at least 200.",
    }),
  ),
  seedDensity: z.optional(
    numberIn({
      min: 0,
      max: 1e12,
      unit: "per km²",
      description: "The most seeds in the air, by the area of the map. Left out, it is 7,000, up to 50,000 in all.",
    }),
  ),
  seedBodies: wholeSetting({
    default: 290,
    min: 0,
    max: 5000,
    description: "How many of those fly as cannon-es bodies. The rest fly by the same law, in a batch.",
  }),
  lifespan: z.optional(
    numberIn({
      min: 1,
      max: 5000,
      unit: "years",
      description: "The mean life of a tree. Left out, each species has its own.",
    }),
  ),
  species: setting(
    "What the founders are: built-in names, `.json` files of species, or species themselves.",
    listOf(z.union([filePath("A name or a file."), speciesSettings]), { min: 1, max: 64 }),
    ["pine", "spruce", "birch", "juniper"],
  ),
  placements: listSetting("Woods that are set down directly, after the forest has grown.", placementSettings, 64),
  trees: listSetting("Trees that are planted as the player arrives.", plantedTree, 10_000),
  densities: listSetting(
    "Areas in which seeds take root as thickly as given, whatever the soil. Rock and sand stay bare. The later wins.",
    paintedDensity,
    1000,
  ),
  exclusions: listSetting("Areas that stay clear of trees.", areaSettings, 1000),
});

/** The `forest` of a level as it is written. `ForestSettings` is the same with its defaults filled in. */
export type ForestInput = NonNullable<z.input<typeof forestSettings>>;
export type ForestSettings = z.output<typeof forestSettings>;
