import { overlaps, squareAround } from "../../core/geometry.js";
import { applyBrush } from "../apply-brush.js";
import { brushesOf } from "../brushes.js";
import type { Draft } from "./draft.js";

/** Carries out the level's own strokes on the finished hills. Lakes, streams and cover then follow them. */
export function sculpt({ plan, region }: Draft): void {
  for (const brush of plan.settings.strokes.flatMap((stroke) => brushesOf(stroke, plan.spacing))) {
    if (overlaps(region.bounds, squareAround(brush.x, brush.z, brush.reach + plan.spacing)))
      applyBrush(plan, region, brush);
  }
}
