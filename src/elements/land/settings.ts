import * as z from "zod";
import { areaSettings } from "../../core/area-settings.js";
import { coordinate, numberIn, numberSetting, section } from "../../core/settings.js";
import { PROPERTY_RANGES, type Property } from "../automaton/cells.js";
import { MATERIAL_NAMES } from "../automaton/materials.js";
import { LIMITS } from "../limits.js";
import { ELEMENTS } from "../scenario/scenario.js";

/** Millimetres in each tick. */
export const MAX_RAIN = 5;

const waypoint = z.strictObject({
  x: coordinate("The centre of a disc."),
  z: coordinate("The centre of a disc."),
  radius: numberSetting({ default: 15, min: 0, max: 1000, unit: "m", description: "The radius of the disc." }),
  seconds: numberIn({ min: 0, max: 86_400, unit: "s", description: "When it should be there, on the island's clock." }),
});

const path = z.strictObject({
  element: z.enum(ELEMENTS).meta({ description: "What follows it." }),
  waypoints: z
    .array(waypoint)
    .min(1)
    .max(LIMITS.waypoints)
    .superRefine((waypoints, context) => {
      const index = waypoints.findIndex(({ seconds }, at) => seconds < waypoints[at - 1]?.seconds);
      if (index < 0) return;
      const message = `time runs backward, from ${waypoints[index - 1].seconds} to ${waypoints[index].seconds}. Put the times in order.`;
      context.addIssue({ code: "custom", path: [index, "seconds"], message });
    })
    .meta({
      description: "It is lit, or starts to run, at the first. The ground is prepared so that it finds the rest.",
    }),
});

const propertySetting = (name: Property, description: string): z.ZodOptional<z.ZodNumber> =>
  numberIn({ min: PROPERTY_RANGES[name][0], max: PROPERTY_RANGES[name][1], description }).optional();

/** Values that replace, within an area, those that cells would take from the ground. */
const cellOverride = z.strictObject({
  area: areaSettings.meta({ description: "It holds for the cells whose centres are in this." }),
  material: z.enum(MATERIAL_NAMES).optional().meta({ description: "What burns there, or `water` for nothing." }),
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
  cells: z.array(cellOverride).max(1000).default([]).meta({
    description:
      "Firebreaks, fuel and damp ground, in place of what the land gives. The later wins. None of it is drawn.",
  }),
  paths: z
    .array(path)
    .max(LIMITS.waypoints)
    .default([])
    .meta({ description: "Where and when fire and water should go." }),
});

export type ElementSettings = z.output<typeof elementSettings>;
