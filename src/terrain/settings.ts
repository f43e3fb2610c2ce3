import * as z from "zod";
import { pointListSettings } from "../core/area-settings.js";
import {
  colour,
  coordinate,
  filePath,
  numberIn,
  numberSetting,
  section,
  shareSetting,
  switchSetting,
  wholeSetting,
} from "../core/settings.js";
import { MAX_ABS_HEIGHT } from "./heights.js";
import { MAX_LATTICE } from "./sources/lattice.js";

const mapSide = numberIn({ min: 16, max: 500_000, unit: "m", description: "A side of the map." });
const heightSetting = (description: string): z.ZodNumber =>
  numberIn({ min: -MAX_ABS_HEIGHT, max: MAX_ABS_HEIGHT, unit: "m", description });
const optionalShare = (description: string): z.ZodOptional<z.ZodNumber> =>
  numberIn({ min: 0, max: 1, description }).optional();

const diamondSquare = section("The diamond-square source.", {
  latticeSpacing: numberSetting({
    default: 0.125,
    min: 1 / 64,
    max: 1,
    description:
      "The gap between the first heights, as a share of the map: 1/32 gives many hills, 1/2 a few large forms.",
  }),
  roughness: shareSetting(0.45, "How much of the displacement is left after each halving."),
  lattice: z
    .union([
      z
        .array(z.array(heightSetting("A height.")).min(2).max(MAX_LATTICE))
        .min(2)
        .max(MAX_LATTICE),
      filePath("A text file of them."),
    ])
    .optional()
    .meta({ description: "The first heights, as rows from north to south that span the map, or a text file of them." }),
});

const perlin = section("The layered Perlin noise source.", {
  wavelength: numberSetting({
    default: 0.3,
    min: 0.005,
    max: 4,
    description: "The width of the largest hills, as a share of the map.",
  }),
  octaves: wholeSetting({ default: 6, min: 1, max: 12, description: "Layers, each twice as fine as the last." }),
  gain: shareSetting(0.45, "How strong each layer is beside the last."),
});

const pixelCount = numberIn({ min: 0, max: 100_000, description: "Pixels." }).int();

const heightmap = section("The imported source. With one number for `size`, the map keeps the file's proportions.", {
  file: filePath("A heightmap, relative to the level.").optional(),
  encoding: z
    .enum(["grey", "mapbox", "terrarium"])
    .optional()
    .meta({ description: "How a coloured image holds heights." }),
  columns: numberIn({ min: 2, max: 100_000, description: "Samples in a row of a RAW file that is not square." })
    .int()
    .optional(),
  byteOrder: z
    .enum(["little", "big"])
    .optional()
    .meta({ description: "Of a RAW file. Left out, the smoother is taken." }),
  bits: z.literal([8, 16, 32]).optional().meta({ description: "Per sample of a RAW file. 32 is floating point." }),
  crop: z
    .tuple([pixelCount, pixelCount, pixelCount, pixelCount])
    .optional()
    .meta({ description: "Use only [left, top, width, height] of the file." }),
  seaLevel: numberIn({
    min: -1e9,
    max: 1e9,
    description: "The stored value at the shore. Left out, it is found from the file.",
  }).optional(),
  exaggeration: numberIn({
    min: 0.01,
    max: 1000,
    description: "How many times steeper than life, for a file in metres that gives its cell size.",
  }).optional(),
  range: z
    .tuple([heightSetting("The lowest."), heightSetting("The highest.")])
    .optional()
    .meta({
      description: "The heights of the file's lowest and highest values, in place of `seaLevel` and `exaggeration`.",
    }),
});

const pin = z.strictObject({
  x: coordinate("Where it is."),
  z: coordinate("Where it is."),
  height: heightSetting("The ground is exactly this high here."),
  radius: numberSetting({ default: 120, min: 1, max: 100_000, unit: "m", description: "How far the ground follows." }),
});

const strokeFields = {
  points: pointListSettings(1, "Where the brush is pressed, each as [x, z]."),
  radius: numberIn({ min: 0.1, max: 100_000, unit: "m", description: "The brush's radius." }),
};

const stroke = z.discriminatedUnion("brush", [
  z.strictObject({
    brush: z.enum(["raise", "lower"]).meta({ description: "What it does, as the island's method of that name." }),
    ...strokeFields,
    amount: numberIn({ min: 0, max: 1000, unit: "m", description: "At the centre of each press." }),
  }),
  z.strictObject({
    brush: z.literal("flatten"),
    ...strokeFields,
    height: heightSetting("The height that it levels to."),
  }),
]);

const padSide = numberIn({ min: 0.5, max: 2000, unit: "m", description: "The length of a side." });

/** A pad is a level rectangle of ground to build on. */
export const padSettings = z.strictObject({
  x: coordinate("Its centre."),
  z: coordinate("Its centre."),
  width: padSide,
  depth: padSide,
  heading: numberSetting({
    default: 0,
    min: -7,
    max: 7,
    unit: "rad",
    description: "Its depth runs along (sin heading, 0, cos heading).",
  }),
  height: heightSetting("Left out, it is the mean of the ground, and clear of any water.").optional(),
  blend: numberSetting({ default: 6, min: 0, max: 1000, unit: "m", description: "The width of the slope round it." }),
});

const coast = section("Shapes the ground into an island.", {
  shape: z
    .enum(["island", "natural", "none"])
    .optional()
    .meta({
      description:
        "`island` draws a new shore. `natural` keeps the source's, and sinks land that runs off the map. " +
        "Left out, it is `natural` for a heightmap or a swarm, `none` for a given lattice, and otherwise `island`.",
    }),
  raggedness: shareSetting(0.75, "0 is a smooth oval, and 1 is all bays and headlands."),
  cliffs: shareSetting(0.5, "About how much of the coast is cliff. The rest is beach."),
  skerries: wholeSetting({ default: 36, min: 0, max: 1000, description: "Outlying rocks round each island." }),
});

const erosion = section("Running water cuts valleys, and loose slopes settle.", {
  hydraulic: optionalShare("How deeply water cuts. Left out, it is 0.6, or 0 for a heightmap or a swarm."),
  thermal: optionalShare("How fully steep slopes settle. Left out, it is 0.8, or 0 for a heightmap or a swarm."),
  talus: numberSetting({ default: 31, min: 5, max: 80, unit: "°", description: "The steepest slope that stays put." }),
});

const lakes = section("Hollows above the sea fill with water.", {
  enabled: switchSetting(true, "Whether there are lakes."),
  basins: numberIn({
    min: 0,
    max: 100,
    description: "Hollows to scoop out of valleys. Left out, it is 2 on a drawn island and 0 elsewhere.",
  })
    .int()
    .optional(),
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
  from: heightSetting("The band starts at this height. The lowest also covers all the dry land below it."),
  colour: colour("The colour of the ground."),
  soil: shareSetting(1, "How well trees take root."),
});

const temperatureSetting = (defaultValue: number, description: string): z.ZodDefault<z.ZodNumber> =>
  numberSetting({ default: defaultValue, min: -30, max: 35, unit: "°C", description });

const biomes = section("What covers the ground: Whittaker's table of temperature and moisture, or height bands.", {
  seaTemperature: temperatureSetting(9, "The yearly mean at sea level."),
  summitTemperature: temperatureSetting(0.3, "The yearly mean at the highest point, or at 60 m on lower land."),
  rain: shareSetting(0.55, "How wet the climate is."),
  bands: z.array(band).min(1).max(64).optional().meta({ description: "Height bands to use in place of the table." }),
});

/** The schema of a level's `terrain` section. The descriptions also appear in the JSON schema and the manual. */
export const terrainSettings = section("The ground, the sea bed and fresh water.", {
  size: z
    .union([mapSide, z.tuple([mapSide, mapSide])])
    .default(1024)
    .meta({ unit: "m", description: "One number for a square, or [width, depth]." }),
  spacing: numberSetting({ default: 1, min: 0.1, max: 1000, unit: "m", description: "The gap between vertices." }),
  chunkSize: z.literal([16, 32, 64, 128]).default(32).meta({ description: "Cells along a side of one ground mesh." }),
  height: numberIn({
    min: 0,
    max: 9000,
    unit: "m",
    description:
      "The highest point. Left out, it comes to about a tenth of the shorter side. With pins, or on endless unbroken land, it is only a rough guide.",
  }).optional(),
  seaDepth: numberSetting({ default: 30, min: 1, max: 1000, unit: "m", description: "The depth of the open sea." }),
  minHeight: heightSetting("Lower ground is raised to this.").optional(),
  maxHeight: heightSetting("Higher ground is cut down to this.").optional(),
  endless: switchSetting(false, "An archipelago with no edge, with one island in each square of `size`."),
  reach: numberSetting({
    default: 1600,
    min: 100,
    max: 20_000,
    unit: "m",
    description: "How far from a focus an endless world is loaded.",
  }),
  source: z.enum(["diamond-square", "perlin", "heightmap", "swarm"]).optional().meta({
    description: "Left out, it is `heightmap` if a file is named, and otherwise `diamond-square`.",
  }),
  diamondSquare,
  perlin,
  heightmap,
  pins: z.array(pin).max(256).default([]).meta({ description: "Peaks and bays at given places." }),
  strokes: z
    .array(stroke)
    .max(10_000)
    .default([])
    .meta({ description: "Brush strokes on the finished hills, in order." }),
  pads: z
    .array(padSettings)
    .max(256)
    .default([])
    .meta({ description: "Level rectangles to build on, which stay clear of trees." }),
  boulders: numberSetting({
    default: 1,
    min: 0,
    max: 3,
    description: "How thickly boulders lie. Walkers and bodies bump into them.",
  }),
  coast,
  erosion,
  lakes,
  streams,
  biomes,
});

export type TerrainSettings = z.output<typeof terrainSettings>;
/** One use of an editing brush, pressed at each of a list of points. */
export type Stroke = z.output<typeof stroke>;
export type PadSettings = z.output<typeof padSettings>;
