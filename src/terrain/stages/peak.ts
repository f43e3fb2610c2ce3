import { rangeOf } from "../grid.js";
import { islandEllipse } from "../island-ellipse.js";
import { hasContinuousLand } from "../seams.js";
import type { StageContext } from "./context.js";
import { SHORE_HEIGHT } from "./erosion.js";

/**
 * Rescales the land so that its highest point is the level's `terrain.height`, since the coast and erosion lower the
 * hills by an unpredictable amount. It is skipped where the level gives heights of its own, or where land must match a
 * neighbouring region's.
 */
export function restorePeak({ plan, region }: StageContext): void {
  const { height, pins } = plan.settings;
  if (height === undefined || plan.elevationModel || plan.lattice || pins.length > 0 || hasContinuousLand(plan)) return;
  const { values } = region.heights;
  const targetHeight = height * islandEllipse(plan, region.column, region.row).scale;
  const [, peak] = rangeOf(values);
  const base = Math.min(SHORE_HEIGHT, targetHeight / 2, peak / 2);
  if (peak <= 0) return;
  for (let at = 0; at < values.length; at++) {
    if (values[at] > base) values[at] = base + ((values[at] - base) * (targetHeight - base)) / (peak - base);
  }
}
