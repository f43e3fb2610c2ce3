import type { TerrainPlan } from "./plan.js";

/**
 * A seam is where two regions of an endless world meet. No generation stage changes this many lines of vertices along
 * each side of a region: the first line is shared with the neighbour, and the neighbour reads the second for its
 * normals.
 */
export const SEAM_WIDTH = 2;

/** Whether land continues from one region into the next, with no sea between them. */
export function hasContinuousLand({ settings, stageOptions }: TerrainPlan): boolean {
  return settings.endless && stageOptions.coast === "none";
}
