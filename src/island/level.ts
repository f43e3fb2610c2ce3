import * as z from "zod";
import { fieldSettings } from "../crops/settings.js";
import { elementSettings } from "../elements/land/settings.js";
import { faunaSettings } from "../fauna/settings.js";
import { forestSettings } from "../forest/settings.js";
import { terrainSettings } from "../terrain/settings.js";
import { windSettings } from "../wind/settings.js";
import { plantSettings } from "./plant-settings.js";
import { swarmSettings } from "./swarm-settings.js";
import { tourSettings } from "./tour-settings.js";

export const LEVEL_VERSION = 1;

export const levelSchema = z.strictObject({
  $schema: z.string().optional().meta({ description: "Lets an editor check and complete the file." }),
  version: z.literal(LEVEL_VERSION).default(LEVEL_VERSION).meta({ description: "The version of the level format." }),
  name: z.string().max(200).default("Island").meta({ description: "What players see the level called." }),
  seed: z
    .union([z.string().max(1000), z.number()])
    .default("skerry")
    .meta({ description: 'The same seed always gives the same island. 7 and "7" are the same seed.' }),
  north: z.enum(["+z", "-z"]).default("+z").meta({ description: 'Choose "-z" for a right-handed scene.' }),
  terrain: terrainSettings,
  swarm: swarmSettings,
  wind: windSettings,
  forest: forestSettings,
  fauna: faunaSettings,
  fields: fieldSettings,
  elements: elementSettings,
  plants: plantSettings,
  tour: tourSettings,
  overlays: z
    .array(z.enum(["wind", "density", "steering"]).meta({ description: "An overlay." }))
    .max(8)
    .default([])
    .meta({
      description: 'What the app draws over the island from the start: any of "wind", "density" and "steering".',
    }),
});

/** A level as it is written: every key is optional. */
export type LevelInput = z.input<typeof levelSchema>;
/** A level that has been checked, with its defaults filled in. */
export type Level = z.output<typeof levelSchema>;
