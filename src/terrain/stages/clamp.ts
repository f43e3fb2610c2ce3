import { clamp } from "../../core/maths.js";
import type { Draft } from "./draft.js";

export function clampHeights({ plan, region: { heights } }: Draft): void {
  const { minHeight = -Infinity, maxHeight = Infinity } = plan.settings;
  if (minHeight === -Infinity && maxHeight === Infinity) return;
  for (const values of [heights.values, ...Object.values(heights.apron)]) {
    for (let at = 0; at < values.length; at++) values[at] = clamp(values[at], minHeight, maxHeight);
  }
}
