import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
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
  /** The triangles that the nearest animals of one species may have, where they are a host's models. The rest are coarse. */
  readonly fineAnimalTriangles: number;
  /** The draw distance of grass and heather, and the most plants on a square metre. */
  readonly undergrowthRange: number;
  readonly undergrowthDensity: number;
  /** Texels along a side of the shadow map, or 0 for none. The broad shade of hills and woods is always there. */
  readonly shadowMapSize: number;
  /** How far a shadow map reaches, be it the view's or the host's. Trees cast as meshes at first, then as impostors. */
  readonly shadowRange: number;
  readonly meshShadowRange: number;
  /** The anisotropic filtering of the ground's and the water's textures. */
  readonly anisotropy: number;
  /** Whether plants and the ground's maps blend two mipmaps, at twice the cost of reading one. */
  readonly isTrilinear: boolean;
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
    fineAnimalTriangles: 20_000,
    undergrowthRange: 26,
    undergrowthDensity: 5,
    shadowMapSize: 0,
    shadowRange: 70,
    meshShadowRange: 40,
    anisotropy: 1,
    isTrilinear: false,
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
    fineAnimalTriangles: 50_000,
    undergrowthRange: 36,
    undergrowthDensity: 7,
    shadowMapSize: 1024,
    shadowRange: 70,
    meshShadowRange: 70,
    anisotropy: 4,
    isTrilinear: true,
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
    fineAnimalTriangles: 100_000,
    undergrowthRange: 50,
    undergrowthDensity: 10,
    shadowMapSize: 3072,
    shadowRange: 140,
    meshShadowRange: 70,
    anisotropy: 8,
    isTrilinear: true,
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

const SOFTWARE = /swiftshader|llvmpipe|software|basic render|\bwarp\b/i;
const PHONE = /mali|adreno|powervr|\b(arm|qualcomm|img-tec|samsung|broadcom)\b/i;
/** By WebGL's names for them. Intel's cards are "Arc A770" and so on, and AMD's have "RX" or "Pro" before the number. */
const BUILT_IN =
  /intel(?!.*\barc\S* (pro )?[ab]\d)|radeon\S* (graphics|(rx )?vega \d{1,2}\b(?<!56|64)|\d{3,4}[ms]\b|r[2-7] graphics)/i;
/** WebGPU may give only a maker and an architecture. AMD's are the same for cards and built-in graphics. */
const INTEL_CARD = /intel (gen-12hp|xe-\d?hpg)/i;

/** The graphics device's names. WebGPU has no driver string, and describes its adapter instead. */
function deviceOf(engine: AbstractEngine): string {
  const info = engine.isWebGPU ? (engine as WebGPUEngine).getInfo() : undefined;
  return info ? `${info.vendor} ${info.renderer} ${info.version}` : engine.extractDriverInfo();
}

/** `low` for software renderers and phones, and `medium` for graphics that are built into the processor, or may be. */
export function guessQuality(engine: AbstractEngine): QualityName {
  const device = deviceOf(engine);
  if (SOFTWARE.test(device) || PHONE.test(device) || engine.hostInformation.isMobile) return "low";
  const isUnnamedAmd = /^amd (gcn-5|rdna-\d)/i.test(device) && !/radeon/i.test(device);
  return isUnnamedAmd || (BUILT_IN.test(device) && !INTEL_CARD.test(device)) ? "medium" : "high";
}

/** Mesa's software renderer takes minutes to compile a shader that filters anisotropically. */
export function anisotropyOf(quality: Quality, engine: AbstractEngine): number {
  return /llvmpipe/i.test(deviceOf(engine)) ? 1 : quality.anisotropy;
}
