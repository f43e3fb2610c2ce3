import { coverGround, measureShore } from "../cover.js";
import { rangeOf, wholeGrid } from "../grid.js";
import { landRunsOn } from "../seams.js";
import type { Draft } from "./draft.js";

/** Land lower than this never gets a summit's climate. */
const LOWEST_SUMMIT = 60;

export function assignBiomes({ plan, region }: Draft): void {
  // Land that runs on into the next region must share its climate.
  const summit = landRunsOn(plan) ? plan.relief : rangeOf(region.heights.values)[1];
  region.summit = Math.max(LOWEST_SUMMIT, summit);
  measureShore(plan, region);
  coverGround(plan, region, wholeGrid(plan));
}
