import * as z from "zod/mini";
import { areaSettings } from "../../core/area-settings.js";
import { listOf } from "../../core/schemas.js";
import {
  coordinate,
  described,
  listSetting,
  type NumberSchema,
  numberIn,
  numberSetting,
  optionalSetting,
  section,
} from "../../core/settings.js";
import { PROPERTY_RANGES, type Property } from "../automaton/cells.js";
import { MATERIAL_NAMES } from "../automaton/materials.js";
import { ELEMENTS } from "../element.js";
import { LIMITS } from "../limits.js";

/** Millimetres in each tick. */
export const MAX_RAIN = 5;

const waypoint = z.strictObject({
  x: coordinate("The centre of a disc."),
  z: coordinate("The centre of a disc."),
  radius: numberSetting({ default: 15, min: 0, max: 1000, unit: "m", description: "The radius of the disc." }),
  seconds: numberIn({ min: 0, max: 86_400, unit: "s", description: "When it should be there, on the island's clock." }),
});

/** A scripted fire or flood: the discs that it should reach, and when. */
const path = z.strictObject({
  element: described("What follows it.", z.enum(ELEMENTS)),
  waypoints: described(
    "It is lit, or starts to run, at the first. The ground is prepared so that it finds the rest.",
    listOf(waypoint, { min: 1, max: LIMITS.waypoints }).check(
      z.superRefine((waypoints, context) => {
        const index = waypoints.findIndex(({ seconds }, at) => seconds < waypoints[at - 1]?.seconds);
        if (index < 0) return;
        const message = `time runs backward, from ${waypoints[index - 1].seconds} to ${waypoints[index].seconds}. Put the times in order.`;
        context.addIssue({ code: "custom", path: [index, "seconds"], message });
      }),
    ),
  ),
});

const propertySetting = (name: Property, description: string): z.ZodMiniOptional<NumberSchema> =>
  z.optional(numberIn({ min: PROPERTY_RANGES[name][0], max: PROPERTY_RANGES[name][1], description }));

/** Values that replace, within an area, those that cells would take from the ground. */
const cellOverride = z.strictObject({
  area: described("It holds for the cells whose centres are in this.", areaSettings),
  material: optionalSetting("What burns there, or `water` for nothing.", z.enum(MATERIAL_NAMES)),
  mass: propertySetting("mass", "The fuel."),
  damage: propertySetting("damage", "The fuel that is already spent."),
  wetness: propertySetting("wetness", "How wet it usually is."),
});

export const elementSettings = section("Fire, running water and rain.", {
  cellSize: numberSetting({
    default: 10,
    min: 2,
    max: 100,
    unit: "m",
    description: "The width of a cell of fire or water.",
  }),
  tickSeconds: numberSetting({
    default: 1,
    min: 0.1,
    max: 60,
    unit: "s",
    description: "The time from one tick to the next. Nothing crosses more than one cell in a tick.",
  }),
  dampness: numberSetting({
    default: 1,
    min: 0,
    max: 10,
    description:
      "How wet the ground is, against its moisture. At 0 it is tinder, and from about 3 a fire seldom spreads.",
  }),
  rain: numberSetting({
    default: 0,
    min: 0,
    max: MAX_RAIN,
    unit: "mm a tick",
    description: "Any rain damps the ground. Over 0.25, more falls than soaks in, and it runs and pools.",
  }),
  regrowSeconds: numberSetting({
    default: 600,
    min: 1,
    max: 1e6,
    unit: "s",
    description: "How long burnt ground takes to green, and to have fuel again. Four of the forest's years do it too.",
  }),
  cells: listSetting(
    "Firebreaks, fuel and damp ground, in place of what the land gives. The later wins. None of it is drawn.",
    cellOverride,
    1000,
  ),
  paths: listSetting("Where and when fire and water should go.", path, LIMITS.waypoints),
});

export type ElementSettings = z.output<typeof elementSettings>;
