import * as z from "zod";
import { coordinate, numberIn, numberSetting } from "../core/settings.js";

const place = (description: string): z.ZodTuple<[z.ZodNumber, z.ZodNumber, z.ZodNumber], null> =>
  z.tuple([coordinate("x"), coordinate("Height."), coordinate("z")]).meta({ description });

const stop = z.strictObject({
  caption: z.string().max(300).default("").meta({ description: "Shown while this stop lasts." }),
  seconds: numberSetting({
    default: 6,
    min: 0.1,
    max: 600,
    unit: "s",
    description: "How long it lasts, on the island's clock.",
  }),
  camera: place("Where the camera is as it begins: [x, height above the ground or water, z]."),
  lookAt: place("What it looks at, in the same way."),
  timeOfDay: numberIn({ min: 0, max: 24, unit: "h", description: "The hour as it begins." }).optional(),
});

export const tourSettings = z.array(stop).max(200).default([]).meta({
  description:
    "A guided tour that the app plays first. The camera and the sun move smoothly from each stop to the next.",
});
