import { rangeOf } from "../grid.js";
import { outlineOf } from "../outline.js";
import { landRunsOn } from "../seams.js";
import type { Draft } from "./draft.js";
import { SHORE_HEIGHT } from "./erosion.js";

/** The coast and erosion wear the hills down by an amount that nobody could guess, so they are scaled back to the height asked for. */
export function restorePeak({ plan, region }: Draft): void {
  const { height, pins } = plan.settings;
  if (height === undefined || plan.survey || plan.lattice || pins.length > 0 || landRunsOn(plan)) return;
  const { values } = region.heights;
  const wanted = height * outlineOf(plan, region.column, region.row).scale;
  const [, peak] = rangeOf(values);
  const base = Math.min(SHORE_HEIGHT, wanted / 2, peak / 2);
  if (peak <= 0) return;
  for (let at = 0; at < values.length; at++) {
    if (values[at] > base) values[at] = base + ((values[at] - base) * (wanted - base)) / (peak - base);
  }
}
