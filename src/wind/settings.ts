import * as z from "zod/mini";
import {
  coordinate,
  listSetting,
  numberIn,
  numberSetting,
  section,
  shareSetting,
  wholeSetting,
} from "../core/settings.js";

const SPEED = { min: 0, max: 60, unit: "m/s" };
const BEARING = { min: 0, max: 360, unit: "°" };

const placedZone = z.strictObject({
  x: coordinate("Its centre."),
  z: coordinate("Its centre."),
  radius: numberIn({ min: 1, max: 100_000, unit: "m", description: "It fades out over the last 40% of this." }),
  from: numberIn({ ...BEARING, description: "The compass bearing that it blows from." }),
  speed: numberIn({ ...SPEED, description: "Its wind, 10 m up. 0 makes a calm." }),
});

/** The schema of a level's `wind` section. The descriptions also appear in the JSON schema and the manual. */
export const windSettings = section("The one wind field, which seeds, plants, waves, gulls and aeroplanes all feel.", {
  speed: numberSetting({ ...SPEED, default: 5, description: "The prevailing wind, 10 m above open, level ground." }),
  from: numberSetting({
    ...BEARING,
    default: 240,
    description: "The compass bearing that it blows from: 0 is north and 90 is east.",
  }),
  drift: numberSetting({ default: 60, min: 0, max: 180, unit: "°", description: "How far it wanders to each side." }),
  gusts: shareSetting(0.8, "How much gusts add to it and lulls take away."),
  shear: shareSetting(1, "How much the ground slows the air near it. At 0 the wind is the same at every height."),
  hills: shareSetting(1, "How much the wind gains over ridges, and loses behind them."),
  woods: shareSetting(1, "How much shelter there is among trees."),
  zones: section("Local winds.", {
    across: wholeSetting({
      default: 5,
      min: 2,
      max: 64,
      description: "Zones along each side of a grid over the map. Each adds its wind to the prevailing one.",
    }),
    minSpeed: numberSetting({ ...SPEED, default: 1, description: "The weakest wind of a zone of the grid." }),
    maxSpeed: numberSetting({ ...SPEED, default: 3, description: "The strongest." }),
    blend: shareSetting(0.75, "How far each turns toward its neighbours every 2 s, which forms currents."),
    turning: shareSetting(0.6, "The share of them that turn toward a new random direction every 5 s."),
    placed: listSetting("Circles in which the wind is as given. Where they overlap, the later wins.", placedZone, 1000),
  }),
});

export type WindSettings = z.output<typeof windSettings>;
