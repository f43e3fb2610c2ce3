import * as z from "zod/mini";
import { pointListSettings } from "../core/area-settings.js";
import { listOf, nonEmptyText, withDefault } from "../core/schemas.js";
import {
  colour,
  coordinate,
  described,
  filePath,
  listSetting,
  type NumberSchema,
  numberIn,
  numberSetting,
  optionalSetting,
  section,
  setting,
  shareSetting,
  switchSetting,
  wholeIn,
  wholeSetting,
} from "../core/settings.js";
import { MAX_ABS_HEIGHT } from "./heights.js";

/** The most heights along a side of a level's lattice, the coarse grid that diamond-square starts from. */
export const MAX_LATTICE = 257;

const mapSide = numberIn({ min: 16, max: 500_000, unit: "m", description: "A side of the map." });
const heightSetting = (description: string): NumberSchema =>
  numberIn({ min: -MAX_ABS_HEIGHT, max: MAX_ABS_HEIGHT, unit: "m", description });
const optionalShare = (description: string): z.ZodMiniOptional<NumberSchema> =>
  z.optional(numberIn({ min: 0, max: 1, description }));

const diamondSquare = section("The diamond-square source.", {
  latticeSpacing: numberSetting({
    default: 0.125,
    min: 1 / 64,
    max: 1,
    description:
      "The gap between the first heights, as a share of the map: 1/32 gives many hills, 1/2 a few large forms.",
  }),
  roughness: shareSetting(0.45, "How much of the displacement is left after each halving."),
  lattice: optionalSetting(
    "The first heights, as rows from north to south that span the map, or a text file of them.",
    z.union([
      listOf(listOf(heightSetting("A height."), { min: 2, max: MAX_LATTICE }), { min: 2, max: MAX_LATTICE }),
      filePath("A text file of them."),
    ]),
  ),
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

const pixelCount = wholeIn({ min: 0, max: 100_000, description: "Pixels." });

const heightmap = section("The imported source. With one number for `size`, the map keeps the file's proportions.", {
  file: z.optional(filePath("A heightmap, relative to the level.")),
  encoding: optionalSetting("How a coloured image holds heights.", z.enum(["grey", "mapbox", "terrarium"])),
  columns: z.optional(
    wholeIn({ min: 2, max: 100_000, description: "Samples in a row of a RAW file that is not square." }),
  ),
  byteOrder: optionalSetting("Of a RAW file. Left out, the smoother is taken.", z.enum(["little", "big"])),
  bits: optionalSetting("Per sample of a RAW file. 32 is floating point.", z.literal([8, 16, 32])),
  crop: optionalSetting(
    "Use only [left, top, width, height] of the file.",
    z.tuple([pixelCount, pixelCount, pixelCount, pixelCount]),
  ),
  seaLevel: z.optional(
    numberIn({
      min: -1e9,
      max: 1e9,
      description: "The stored value at the shore. Left out, it is found from the file.",
    }),
  ),
  exaggeration: z.optional(
    numberIn({
      min: 0.01,
      max: 1000,
      description: "How many times steeper than life, for a file in metres that gives its cell size.",
    }),
  ),
  range: optionalSetting(
    "The heights of the file's lowest and highest values, in place of `seaLevel` and `exaggeration`.",
    z.tuple([heightSetting("The lowest."), heightSetting("The highest.")]),
  ),
});

/** A pin is a point where the ground has a fixed height. */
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
    brush: described("What it does, as the island's method of that name.", z.enum(["raise", "lower"])),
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
  height: z.optional(heightSetting("Left out, it is the mean of the ground, and clear of any water.")),
  blend: numberSetting({ default: 6, min: 0, max: 1000, unit: "m", description: "The width of the slope round it." }),
});

const coast = section("Shapes the ground into an island.", {
  shape: optionalSetting(
    "`island` draws a new shore. `natural` keeps the source's, and sinks land that runs off the map. " +
      "Left out, it is `natural` for a heightmap or a swarm, `none` for a given lattice, and otherwise `island`.",
    z.enum(["island", "natural", "none"]),
  ),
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
  basins: z.optional(
    wholeIn({
      min: 0,
      max: 100,
      description: "Hollows to scoop out of valleys. Left out, it is 2 on a drawn island and 0 elsewhere.",
    }),
  ),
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
  name: described("What `biomeAt` answers.", nonEmptyText(64)),
  from: heightSetting("The band starts at this height. The lowest also covers all the dry land below it."),
  colour: colour("The colour of the ground."),
  soil: shareSetting(1, "How well trees take root."),
});

const temperatureSetting = (defaultValue: number, description: string): z.ZodMiniDefault<NumberSchema> =>
  numberSetting({ default: defaultValue, min: -30, max: 35, unit: "°C", description });

const biomes = section("What covers the ground: Whittaker's table of temperature and moisture, or height bands.", {
  seaTemperature: temperatureSetting(9, "The yearly mean at sea level."),
  summitTemperature: temperatureSetting(0.3, "The yearly mean at the highest point, or at 60 m on lower land."),
  rain: shareSetting(0.55, "How wet the climate is."),
  bands: optionalSetting("Height bands to use in place of the table.", listOf(band, { min: 1, max: 64 })),
});

/**
 * The schema of a level's `terrain` section. The descriptions also appear in the JSON schema and the manual. In them,
 * a "swarm" is an agent-based terrain generator, and a "focus" is a point, such as the camera, that the world streams
 * in around.
 */
export const terrainSettings = section("The ground, the sea bed and fresh water.", {
  size: withDefault(z.union([mapSide, z.tuple([mapSide, mapSide])]), 1024).register(z.globalRegistry, {
    unit: "m",
    description: "One number for a square, or [width, depth].",
  }),
  spacing: numberSetting({ default: 1, min: 0.1, max: 1000, unit: "m", description: "The gap between vertices." }),
  chunkSize: setting("Cells along a side of one ground mesh.", z.literal([16, 32, 64, 128]), 32),
  height: z.optional(
    numberIn({
      min: 0,
      max: 9000,
      unit: "m",
      description:
        "The highest point. Left out, it comes to about a tenth of the shorter side. With pins, or on endless unbroken land, it is only a rough guide.",
    }),
  ),
  seaDepth: numberSetting({ default: 30, min: 1, max: 1000, unit: "m", description: "The depth of the open sea." }),
  minHeight: z.optional(heightSetting("Lower ground is raised to this.")),
  maxHeight: z.optional(heightSetting("Higher ground is cut down to this.")),
  endless: switchSetting(false, "An archipelago with no edge, with one island in each square of `size`."),
  reach: numberSetting({
    default: 1600,
    min: 100,
    max: 20_000,
    unit: "m",
    description: "How far from a focus an endless world is loaded.",
  }),
  source: optionalSetting(
    "Left out, it is `heightmap` if a file is named, and otherwise `diamond-square`.",
    z.enum(["diamond-square", "perlin", "heightmap", "swarm"]),
  ),
  diamondSquare,
  perlin,
  heightmap,
  pins: listSetting("Peaks and bays at given places.", pin, 256),
  strokes: listSetting("Brush strokes on the finished hills, in order.", stroke, 10_000),
  pads: listSetting("Level rectangles to build on, which stay clear of trees.", padSettings, 256),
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
