import { clamp } from "../../core/maths.js";
import type { StageContext } from "./context.js";

/** Applies the level's `minHeight` and `maxHeight` to the region, and to the border of heights just outside it. */
export function clampHeights({ plan, region: { heights } }: StageContext): void {
  const { minHeight = -Infinity, maxHeight = Infinity } = plan.settings;
  if (minHeight === -Infinity && maxHeight === Infinity) return;
  for (const values of [heights.values, ...Object.values(heights.border)]) {
    for (let at = 0; at < values.length; at++) values[at] = clamp(values[at], minHeight, maxHeight);
  }
}
