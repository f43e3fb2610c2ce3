import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";

export type QualityName = "low" | "high";

export interface Quality {
  readonly name: QualityName;
  /** The ground may stray from the truth by this many pixels, with at most so many extra chunks to mend it. */
  readonly groundPixels: number;
  readonly maxChunks: number;
  /** Metres within which trees have their finest mesh, and any mesh at all. Beyond, they are pictures. */
  readonly fineTreeRange: number;
  readonly treeRange: number;
  /** How many shapes of full-grown tree each species has. Each costs draw calls. */
  readonly treeVariants: number;
  /** Texels along a side of the shadow map, or 0 for none. The broad shade of hills and woods is always there. */
  readonly shadowMapSize: number;
}

export const QUALITIES: Record<QualityName, Quality> = {
  low: {
    name: "low",
    groundPixels: 4,
    maxChunks: 36,
    fineTreeRange: 0,
    treeRange: 42,
    treeVariants: 1,
    shadowMapSize: 0,
  },
  high: {
    name: "high",
    groundPixels: 1.5,
    maxChunks: 96,
    fineTreeRange: 30,
    treeRange: 100,
    treeVariants: 3,
    shadowMapSize: 2048,
  },
};

/** `low` for software renderers and phones. */
export function guessQuality(engine: AbstractEngine): QualityName {
  const isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(engine.extractDriverInfo());
  return isSoftware || engine.hostInformation.isMobile ? "low" : "high";
}
