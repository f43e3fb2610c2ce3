import * as z from "zod/mini";
import { areaSettings, rectangleSettings } from "../../core/area-settings.js";
import { listOf, textUpTo } from "../../core/schemas.js";
import {
  described,
  filePath,
  numberIn,
  numberSetting,
  optionalSetting,
  setting,
  shareSetting,
  switchSetting,
  wholeIn,
} from "../../core/settings.js";

const years = numberIn({ min: 0, max: 5000, unit: "years", description: "An age." });

const common = {
  species: optionalSetting(
    "Each tree is one of these, by how well the place suits it. Left out, it is `forest.species`.",
    listOf(textUpTo(64), { min: 1, max: 64 }),
  ),
  age: setting("Each tree's age lies between these.", z.tuple([years, years]), [15, 100]),
  area: optionalSetting("Where to place them. Left out, it is the whole map.", areaSettings),
};

/** For the methods that choose cells of a grid by dithering a density map. */
const dithering = {
  density: numberSetting({
    default: 400,
    min: 0.001,
    max: 1e8,
    unit: "per hectare",
    description: "Trees in rows, or where the image or the fractal is densest.",
  }),
  jitter: shareSetting(0.8, "How far those stray from their grid. At 1 a tree may be anywhere in its cell."),
  staggered: switchSetting(false, "Whether their grid is of triangles, and not of squares."),
};

/** Poisson-disc sampling by dart throwing. Each dart is a random point at which a tree is tried. */
const darts = z.strictObject({
  method: described("How the places are chosen.", z.literal("darts")),
  ...common,
  radius: z.optional(
    numberIn({
      min: 0.05,
      max: 1000,
      unit: "m",
      description: "Each dart keeps a circle of this radius to itself. Left out, it is the radius of its grown crown.",
    }),
  ),
  count: z.optional(
    wholeIn({ min: 0, max: 2_000_000, description: "The most darts to place. Left out, the area is filled." }),
  ),
});

const image = z.strictObject({
  method: z.literal("image"),
  ...common,
  ...dithering,
  file: filePath("A PNG or JPEG, relative to the level. White is dense, and black or transparent is bare."),
  bounds: optionalSetting("What the image covers. Left out, it is the map.", rectangleSettings),
});

const fractal = z.strictObject({
  method: z.literal("fractal"),
  ...common,
  ...dithering,
  wavelength: numberSetting({
    default: 200,
    min: 1,
    max: 100_000,
    unit: "m",
    description: "The width of the fractal's largest woods.",
  }),
  cover: shareSetting(0.5, "About how much of the ground the fractal covers."),
});

const rows = z.strictObject({ method: z.literal("rows"), ...common, ...dithering });

/** Takes positions from the level's swarm simulation. An actor is one of its agents, or a thing that an agent left. */
const swarm = z.strictObject({
  method: z.literal("swarm"),
  ...common,
  type: described("A tree stands wherever the level's swarm left an actor of this type.", textUpTo(64)),
});

/** A placement plants trees directly, by one of these methods, with no seeds. */
export const placementSettings = z.discriminatedUnion("method", [darts, image, fractal, rows, swarm]);

export type PlacementSettings = z.output<typeof placementSettings>;
export type DartSettings = z.output<typeof darts>;
export type DitherSettings = Omit<z.output<typeof rows>, "method">;
export type FractalSettings = z.output<typeof fractal>;
