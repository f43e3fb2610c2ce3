import { overlaps, squareAround } from "../../core/geometry.js";
import { applyBrush } from "../apply-brush.js";
import { type Brush, discBrush, moundBrush } from "../brushes.js";
import type { Stroke } from "../settings.js";
import type { StageContext } from "./context.js";

/** Applies the level's brush strokes to the eroded hills. Lakes, streams and biomes come later, and so follow them. */
export function applyStrokes({ plan, region }: StageContext): void {
  for (const brush of plan.settings.strokes.flatMap((stroke) => strokeBrushes(stroke, plan.spacing))) {
    if (overlaps(region.bounds, squareAround(brush.x, brush.z, brush.reach + plan.spacing)))
      applyBrush(plan, region, brush);
  }
}

/** One brush for each point of a stroke that a level lists. */
function strokeBrushes(stroke: Stroke, spacing: number): Brush[] {
  const { points, radius } = stroke;
  return points.map(([x, z]) =>
    stroke.brush === "flatten"
      ? discBrush({ x, z }, radius, stroke.height, radius / 2, spacing)
      : moundBrush({ x, z }, radius, stroke.brush === "raise" ? stroke.amount : -stroke.amount),
  );
}
