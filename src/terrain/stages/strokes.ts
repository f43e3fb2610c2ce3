import { overlaps, squareAround } from "../../core/geometry.js";
import { applyBrush } from "../apply-brush.js";
import { strokeBrushes } from "../brushes.js";
import type { StageContext } from "./context.js";

/** Applies the level's brush strokes to the eroded hills. Lakes, streams and biomes come later, and so follow them. */
export function applyStrokes({ plan, region }: StageContext): void {
  for (const brush of plan.settings.strokes.flatMap((stroke) => strokeBrushes(stroke, plan.spacing))) {
    if (overlaps(region.bounds, squareAround(brush.x, brush.z, brush.reach + plan.spacing)))
      applyBrush(plan, region, brush);
  }
}
