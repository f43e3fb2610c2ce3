import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { SkerryError } from "../core/errors.js";

export type QualityName = "low" | "medium" | "high";

export interface Quality {
  readonly name: QualityName;
  /** The ground may stray from the truth by this many pixels, with at most so many extra chunks to mend it. */
  readonly groundPixels: number;
  readonly maxChunks: number;
  /** Metres within which each habit of plant has its finest mesh, and any mesh at all. Beyond, it is a picture. */
  readonly meshRanges: Readonly<Record<"tree" | "herb" | "crop", readonly [fine: number, coarse: number]>>;
  /** How many shapes each full-grown plant has. Each costs draw calls. */
  readonly plantVariants: number;
  /** How far grass and heather reach, and the most plants on a square metre. */
  readonly undergrowthRange: number;
  readonly undergrowthDensity: number;
  /** Texels along a side of the shadow map, or 0 for none. The broad shade of hills and woods is always there. */
  readonly shadowMapSize: number;
  /** The most cells of fire and squares of flood that are drawn, and the puffs of smoke over a burning wood. */
  readonly fireCells: number;
  readonly floodSquares: number;
  readonly smokePuffs: number;
  /** How far the largest boulders are drawn, in metres, and how finely the sea is divided round the camera. */
  readonly boulderRange: number;
  readonly seaSectors: number;
}

export const QUALITIES: Record<QualityName, Quality> = {
  low: {
    name: "low",
    groundPixels: 4,
    maxChunks: 32,
    meshRanges: { tree: [0, 40], herb: [3, 3], crop: [2.2, 5] },
    plantVariants: 1,
    undergrowthRange: 26,
    undergrowthDensity: 5,
    shadowMapSize: 0,
    fireCells: 400,
    floodSquares: 400,
    smokePuffs: 3,
    boulderRange: 220,
    seaSectors: 48,
  },
  medium: {
    name: "medium",
    groundPixels: 2.5,
    maxChunks: 64,
    meshRanges: { tree: [16, 72], herb: [5, 5], crop: [3.5, 8] },
    plantVariants: 2,
    undergrowthRange: 36,
    undergrowthDensity: 7,
    shadowMapSize: 1024,
    fireCells: 800,
    floodSquares: 800,
    smokePuffs: 5,
    boulderRange: 350,
    seaSectors: 72,
  },
  high: {
    name: "high",
    groundPixels: 1.5,
    maxChunks: 96,
    meshRanges: { tree: [30, 100], herb: [7, 7], crop: [5, 12] },
    plantVariants: 3,
    undergrowthRange: 50,
    undergrowthDensity: 10,
    shadowMapSize: 2048,
    fireCells: 1500,
    floodSquares: 1200,
    smokePuffs: 8,
    boulderRange: 600,
    seaSectors: 112,
  },
};

export function checkQuality(place: string, name: QualityName): QualityName {
  if (Object.hasOwn(QUALITIES, name)) return name;
  throw new SkerryError(
    "invalid-argument",
    `${place}: quality must be "low", "medium" or "high", but it is "${name}".`,
  );
}

/** `low` for software renderers and phones, and `medium` for graphics that are built into the processor. */
export function guessQuality(engine: AbstractEngine): QualityName {
  const driver = engine.extractDriverInfo();
  if (/swiftshader|llvmpipe|software|basic render|mali|adreno|powervr/i.test(driver) || engine.hostInformation.isMobile)
    return "low";
  return /intel(?!.*\barc\b)|radeon\S* (vega|graphics)/i.test(driver) ? "medium" : "high";
}
