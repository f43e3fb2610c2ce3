import type * as z from "zod";
import { numberIn, numberSetting, section, wholeSetting } from "../core/settings.js";

export const MAX_YEARS_PER_MINUTE = 600;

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
