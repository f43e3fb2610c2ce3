import * as z from "zod";
import { colour, numberIn, numberSetting, section, switchSetting, wholeSetting } from "../core/settings.js";

const side = numberIn({ min: 16, max: 500_000, unit: "m", description: "A side of the map." });
const height = (description: string): z.ZodNumber => numberIn({ min: -12_000, max: 12_000, unit: "m", description });
const share = (usual: number, description: string): z.ZodDefault<z.ZodNumber> =>
  numberSetting({ default: usual, min: 0, max: 1, description });

const diamondSquare = section("The diamond-square source.", {
  latticeSpacing: numberSetting({
    default: 0.125,
    min: 1 / 64,
    max: 1,
    description:
      "The gap between the first heights, as a share of the map: 1/32 gives many hills, 1/2 a few large forms.",
  }),
  roughness: share(0.45, "How much of the displacement is left after each halving."),
});

const coast = section("Shapes the ground into an island.", {
  shape: z.enum(["island", "none"]).default("island").meta({ description: "`none` leaves the source as it is." }),
  raggedness: share(0.75, "0 is a smooth oval, and 1 is all bays and headlands."),
  cliffs: share(0.5, "About how much of the coast is cliff. The rest is beach."),
  skerries: wholeSetting({ default: 36, min: 0, max: 1000, description: "Outlying rocks round each island." }),
});

const erosion = section("Running water cuts valleys, and loose slopes settle.", {
  hydraulic: share(0.6, "How deeply water cuts. 0 turns it off."),
  thermal: share(0.8, "How fully steep slopes settle. 0 turns it off."),
  talus: numberSetting({ default: 31, min: 5, max: 80, unit: "°", description: "The steepest slope that stays put." }),
});

const lakes = section("Hollows above the sea fill with water.", {
  enabled: switchSetting(true, "Whether there are lakes."),
  basins: wholeSetting({ default: 2, min: 0, max: 100, description: "Hollows to scoop out of valleys, as ice does." }),
  minArea: numberSetting({ default: 250, min: 0, max: 1e9, unit: "m²", description: "Smaller hollows stay dry." }),
});

const streams = section("Streams run downhill to a lake or the sea.", {
  enabled: switchSetting(true, "Whether there are streams."),
  catchment: numberSetting({
    default: 0.025,
    min: 0.001,
    max: 1,
    description: "The share of the land that must drain through a place for a stream to start there.",
  }),
});

const band = z.strictObject({
  name: z.string().min(1).max(64).meta({ description: "What `biomeAt` answers." }),
  from: height("The band starts at this height. The lowest also covers all the dry land below it."),
  colour: colour("The colour of the ground."),
  soil: share(1, "How well trees take root."),
});

const temperature = (usual: number, description: string): z.ZodDefault<z.ZodNumber> =>
  numberSetting({ default: usual, min: -30, max: 35, unit: "°C", description });

const biomes = section("What covers the ground: Whittaker's table of temperature and moisture, or height bands.", {
  seaTemperature: temperature(9, "The yearly mean at sea level."),
  summitTemperature: temperature(0.3, "The yearly mean at the highest point, or at 60 m on lower land."),
  rain: share(0.55, "How wet the climate is."),
  bands: z.array(band).min(1).max(64).optional().meta({ description: "Height bands to use in place of the table." }),
});

export const terrainSettings = section("The ground, the sea bed and fresh water.", {
  size: z
    .union([side, z.tuple([side, side])])
    .default(1024)
    .meta({ unit: "m", description: "One number for a square, or [width, depth]." }),
  spacing: numberSetting({ default: 1, min: 0.1, max: 1000, unit: "m", description: "The gap between vertices." }),
  chunkSize: z.literal([16, 32, 64, 128]).default(32).meta({ description: "Cells along a side of one ground mesh." }),
  height: numberIn({
    min: 0,
    max: 9000,
    unit: "m",
    description: "About how high the hills rise. Left out, it is a seventh of the shorter side, and at most 600.",
  }).optional(),
  seaDepth: numberSetting({ default: 30, min: 1, max: 1000, unit: "m", description: "The depth of the open sea." }),
  minHeight: height("Lower ground is raised to this.").optional(),
  maxHeight: height("Higher ground is cut down to this.").optional(),
  diamondSquare,
  coast,
  erosion,
  lakes,
  streams,
  biomes,
});

export type TerrainSettings = z.output<typeof terrainSettings>;
