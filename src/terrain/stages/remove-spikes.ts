import type { StageContext } from "./context.js";

/** Each vertex is compared with the mean of the four vertices this far from it. */
const RADIUS_CELLS = 2;
/** How far a vertex may stand above that mean, as rise over run. */
const MAX_SLOPE = 0.3;
const PASSES = 3;

/** Cuts down the spikes that are left where cliffs meet. It only lowers, and never below sea level. */
export function removeSpikes({ plan, region }: StageContext): void {
  if (plan.stageOptions.coast !== "island") return;
  const { columns, rows, spacing } = plan;
  const { values } = region.heights;
  const [columnOffset, rowOffset] = [RADIUS_CELLS, RADIUS_CELLS * columns];
  const maxRise = MAX_SLOPE * RADIUS_CELLS * spacing;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let row = RADIUS_CELLS; row < rows - RADIUS_CELLS; row++) {
      for (let at = row * columns + RADIUS_CELLS, end = (row + 1) * columns - RADIUS_CELLS; at < end; at++) {
        if (values[at] <= maxRise) continue;
        const mean =
          (values[at - columnOffset] + values[at + columnOffset] + values[at - rowOffset] + values[at + rowOffset]) / 4;
        values[at] = Math.min(values[at], Math.max(0, mean) + maxRise);
      }
    }
  }
}
