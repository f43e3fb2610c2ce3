import { smoothstep } from "../core/maths.js";
import type { Grid } from "./grid.js";
import type { TerrainPlan } from "./plan.js";

/**
 * No stage changes this many lines of vertices along a region's sides. The first is shared with the
 * neighbour and the second is the neighbour's apron, so both must stay as the source made them.
 */
export const SEAM = 2;
const FADE_SHARE = 1 / 16;

/** Scales a change of height down to nothing toward the seams of an endless world. */
export function fadeAtSeams(plan: TerrainPlan, change: Grid): Grid {
  if (!plan.settings.endless) return change;
  const { columns, rows, values } = change;
  const fadeAt = (index: number, count: number): number =>
    smoothstep(SEAM - 1, SEAM + FADE_SHARE * count, Math.min(index, count - 1 - index));
  const across = Float32Array.from({ length: columns }, (_, column) => fadeAt(column, columns));
  for (let row = 0, at = 0; row < rows; row++) {
    const fade = fadeAt(row, rows);
    for (let column = 0; column < columns; column++) values[at++] *= fade * across[column];
  }
  return change;
}

/** Whether the land runs on, unbroken, from one region into the next. */
export function landRunsOn({ settings, landforms }: TerrainPlan): boolean {
  return settings.endless && landforms.coast === "none";
}
