import * as z from "zod/mini";
import { coordinate, listSetting, type NumberSchema, numberIn, numberSetting, wholeSetting } from "../core/settings.js";

const side = numberIn({ min: 1, max: 1000, unit: "m", description: "The length of a side." });
const seconds = (defaultValue: number, description: string): z.ZodMiniDefault<NumberSchema> =>
  numberSetting({ default: defaultValue, min: 0.1, max: 1e6, unit: "s", description });

const field = z.strictObject({
  x: coordinate("Its centre."),
  z: coordinate("Its centre."),
  width: side,
  depth: side,
  density: numberSetting({ default: 60, min: 1, max: 500, unit: "per m²", description: "Stalks of wheat." }),
  sownAt: z.optional(
    numberIn({
      min: -1e6,
      max: 1e6,
      unit: "s",
      description: "When it is sown, on the island's clock. Left out, it is ripe from the start.",
    }),
  ),
  growSeconds: seconds(30, "From sowing to a full green ear."),
  ripenSeconds: seconds(10, "From then until it is golden."),
  grainsPerSecond: numberSetting({ default: 10, min: 0, max: 1000, description: "How many it sheds once it is ripe." }),
  maxNewPlants: wholeSetting({
    default: 1500,
    min: 0,
    max: 20_000,
    description: "How many of those may take root outside it.",
  }),
});

export const fieldSettings = listSetting("Rectangles of wheat.", field, 32);

/** A rectangle of wheat, as a level describes it. */
export type Field = z.output<typeof field>;
