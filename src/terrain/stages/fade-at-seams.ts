import { smoothstep } from "../../core/maths.js";
import type { Grid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import { SEAM_WIDTH } from "../seams.js";

/** The width of the fade, as a fraction of a region's side. */
const FADE_FRACTION = 1 / 16;

/**
 * Fades a grid of height changes, in place, to 0 toward the region's sides, so that it still matches its neighbours in
 * an endless world.
 */
export function fadeAtSeams(plan: TerrainPlan, change: Grid): Grid {
  if (!plan.settings.endless) return change;
  const { columns, rows, values } = change;
  const fadeAt = (index: number, count: number): number =>
    smoothstep(SEAM_WIDTH - 1, SEAM_WIDTH + FADE_FRACTION * count, Math.min(index, count - 1 - index));
  const columnFades = Float32Array.from({ length: columns }, (_, column) => fadeAt(column, columns));
  for (let row = 0, at = 0; row < rows; row++) {
    const fade = fadeAt(row, rows);
    for (let column = 0; column < columns; column++) values[at++] *= fade * columnFades[column];
  }
  return change;
}
