import * as z from "zod/mini";
import { textUpTo } from "../core/schemas.js";
import {
  coordinate,
  described,
  listSetting,
  type NumberSchema,
  numberIn,
  numberSetting,
  setting,
} from "../core/settings.js";

const place = (description: string): z.ZodMiniTuple<readonly [NumberSchema, NumberSchema, NumberSchema], null> =>
  described(description, z.tuple([coordinate("x"), coordinate("Height."), coordinate("z")]));

const stop = z.strictObject({
  caption: setting("Shown while this stop lasts.", textUpTo(300), ""),
  seconds: numberSetting({
    default: 6,
    min: 0.1,
    max: 600,
    unit: "s",
    description: "How long it lasts, on the island's clock.",
  }),
  camera: place("Where the camera is as it begins: [x, height above the ground or water, z]."),
  lookAt: place("What it looks at, in the same way."),
  timeOfDay: z.optional(numberIn({ min: 0, max: 24, unit: "h", description: "The hour as it begins." })),
});

export const tourSettings = listSetting(
  "A guided tour that the app plays first. The camera and the sun move smoothly from each stop to the next.",
  stop,
  200,
);
