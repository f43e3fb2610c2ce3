import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { SkerryError } from "../core/errors.js";

export type QualityName = "low" | "medium" | "high";

/** The detail settings of one quality preset. Distances are in metres. */
export interface Quality {
  readonly name: QualityName;
  /** The ground's screen-space error limit, and the most extra terrain chunks that may be added to meet it. */
  readonly groundErrorPixels: number;
  readonly maxChunks: number;
  /** For each type of plant, the distances at which its fine and its coarse mesh end. Beyond, it is an impostor. */
  readonly lodDistances: Readonly<Record<"tree" | "herb" | "crop", readonly [fine: number, coarse: number]>>;
  /** How many different models each full-grown plant has. Each costs draw calls. */
  readonly plantVariants: number;
  /** The draw distance of grass and heather, and the most plants on a square metre. */
  readonly undergrowthRange: number;
  readonly undergrowthDensity: number;
  /** Texels along a side of the shadow map, or 0 for none. The broad shade of hills and woods is always there. */
  readonly shadowMapSize: number;
  /** The most burning cells and flood tiles that are drawn, and the smoke particles over a cell of burning forest. */
  readonly maxFireCells: number;
  readonly maxFloodTiles: number;
  readonly smokePuffs: number;
  /** The draw distance of the largest boulders, and the number of sectors in the sea's disc-shaped mesh. */
  readonly boulderRange: number;
  readonly seaSectors: number;
}

export const QUALITIES: Record<QualityName, Quality> = {
  low: {
    name: "low",
    groundErrorPixels: 4,
    maxChunks: 32,
    lodDistances: { tree: [0, 40], herb: [3, 3], crop: [2.2, 5] },
    plantVariants: 1,
    undergrowthRange: 26,
    undergrowthDensity: 5,
    shadowMapSize: 0,
    maxFireCells: 400,
    maxFloodTiles: 400,
    smokePuffs: 3,
    boulderRange: 220,
    seaSectors: 48,
  },
  medium: {
    name: "medium",
    groundErrorPixels: 2.5,
    maxChunks: 64,
    lodDistances: { tree: [16, 72], herb: [5, 5], crop: [3.5, 8] },
    plantVariants: 2,
    undergrowthRange: 36,
    undergrowthDensity: 7,
    shadowMapSize: 1024,
    maxFireCells: 800,
    maxFloodTiles: 800,
    smokePuffs: 5,
    boulderRange: 350,
    seaSectors: 72,
  },
  high: {
    name: "high",
    groundErrorPixels: 1.5,
    maxChunks: 96,
    lodDistances: { tree: [30, 100], herb: [7, 7], crop: [5, 12] },
    plantVariants: 3,
    undergrowthRange: 50,
    undergrowthDensity: 10,
    shadowMapSize: 2048,
    maxFireCells: 1500,
    maxFloodTiles: 1200,
    smokePuffs: 8,
    boulderRange: 600,
    seaSectors: 112,
  },
};

export function checkQuality(caller: string, name: QualityName): QualityName {
  if (Object.hasOwn(QUALITIES, name)) return name;
  throw new SkerryError(
    "invalid-argument",
    `${caller}: quality must be "low", "medium" or "high", but it is "${name}".`,
  );
}

/** `low` for software renderers and phones, and `medium` for graphics that are built into the processor. */
export function guessQuality(engine: AbstractEngine): QualityName {
  const driver = engine.extractDriverInfo();
  if (/swiftshader|llvmpipe|software|basic render|mali|adreno|powervr/i.test(driver) || engine.hostInformation.isMobile)
    return "low";
  return /intel(?!.*\barc\b)|radeon\S* (vega|graphics)/i.test(driver) ? "medium" : "high";
}
