import { clamp } from "../../core/maths.js";
import type { Draft } from "./draft.js";

export function clampHeights({ plan, region }: Draft): void {
  const { minHeight = -Infinity, maxHeight = Infinity } = plan.settings;
  if (minHeight === -Infinity && maxHeight === Infinity) return;
  const { values } = region.heights;
  for (let at = 0; at < values.length; at++) values[at] = clamp(values[at], minHeight, maxHeight);
}
