import type * as z from "zod";
import { numberSetting, section, wholeSetting } from "../core/settings.js";

export const windSettings = section("The one wind field, which seeds, plants, waves, gulls and aeroplanes all feel.", {
  speed: numberSetting({ default: 5, min: 0, max: 60, unit: "m/s", description: "The prevailing wind, 10 m up." }),
  from: numberSetting({
    default: 240,
    min: 0,
    max: 360,
    unit: "°",
    description: "The compass bearing that it blows from: 0 is north and 90 is east.",
  }),
  drift: numberSetting({ default: 60, min: 0, max: 180, unit: "°", description: "How far it wanders to each side." }),
  gusts: numberSetting({ default: 0.8, min: 0, max: 1, description: "How much gusts add to it and lulls take away." }),
  zones: section("A grid of local winds, added to the prevailing one.", {
    across: wholeSetting({ default: 5, min: 2, max: 64, description: "Zones along each side of the map." }),
    minSpeed: numberSetting({ default: 1, min: 0, max: 60, unit: "m/s", description: "A zone's weakest wind." }),
    maxSpeed: numberSetting({ default: 3, min: 0, max: 60, unit: "m/s", description: "A zone's strongest wind." }),
    blend: numberSetting({
      default: 0.75,
      min: 0,
      max: 1,
      description: "How far each zone turns toward its neighbours every 2 s, which forms currents.",
    }),
  }),
});

export type WindSettings = z.output<typeof windSettings>;
