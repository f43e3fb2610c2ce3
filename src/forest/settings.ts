import * as z from "zod";
import { coordinate, numberIn, numberSetting, section, wholeSetting } from "../core/settings.js";
import { TREE_SPECIES } from "./species.js";

export const MAX_YEARS_PER_MINUTE = 600;

const speciesName = z.enum(TREE_SPECIES.map(({ name }) => name)).meta({ description: "The kind of tree." });

const plantedTree = z.strictObject({
  species: speciesName,
  x: coordinate("Its foot."),
  z: coordinate("Its foot."),
  age: numberIn({ min: 0, max: 5000, unit: "years", description: "Left out, it is full grown." }).optional(),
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
  founders: numberSetting({
    default: 400,
    min: 0,
    max: 10_000,
    unit: "per km²",
    description: "Seeds from over the sea that take root at the start. Every other tree descends from them.",
  }),
  species: z
    .array(speciesName)
    .min(1)
    .max(64)
    .default(["pine", "spruce", "birch", "juniper"])
    .meta({ description: "What the founders are." }),
  trees: z
    .array(plantedTree)
    .max(10_000)
    .default([])
    .meta({ description: "Trees that are planted as the player arrives." }),
  maxSeeds: numberIn({
    min: 0,
    max: 200_000,
    description: "The most seeds in the air at once. Left out, it is 7,000 for each km² of map, from 200 to 50,000.",
  })
    .int()
    .optional(),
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
});

export type ForestSettings = z.output<typeof forestSettings>;
