import * as z from "zod/mini";
import { textUpTo } from "../core/schemas.js";
import { described, listSetting, optionalSetting, setting } from "../core/settings.js";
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
  $schema: optionalSetting("Lets an editor check and complete the file.", z.string()),
  version: setting("The version of the level format.", z.literal(LEVEL_VERSION), LEVEL_VERSION),
  name: setting("What players see the level called.", textUpTo(200), "Island"),
  seed: setting(
    'The same seed always gives the same island. 7 and "7" are the same seed.',
    z.union([textUpTo(1000), z.number()]),
    "skerry",
  ),
  north: setting('Choose "-z" for a right-handed scene.', z.enum(["+z", "-z"]), "+z"),
  terrain: terrainSettings,
  swarm: swarmSettings,
  wind: windSettings,
  forest: forestSettings,
  fauna: faunaSettings,
  fields: fieldSettings,
  /** Fire and water. */
  elements: elementSettings,
  plants: plantSettings,
  tour: tourSettings,
  overlays: listSetting(
    'What the app draws over the island from the start: any of "wind", "density" and "steering".',
    described("An overlay.", z.enum(["wind", "density", "steering"])),
    8,
  ),
});

/** A level as it is written: every key is optional. */
export type LevelInput = z.input<typeof levelSchema>;
/** A level that has been checked, with its defaults filled in. */
export type Level = z.output<typeof levelSchema>;
