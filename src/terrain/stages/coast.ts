import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { fineNoise } from "../fine-noise.js";
import { gridFrom } from "../grid.js";
import { islandEllipse } from "../island-ellipse.js";
import { upsample } from "../resample.js";
import type { StageContext } from "./context.js";
import { cliffField, hillScaleField, MAX_SHORE_RADIUS, shoreDistanceField } from "./shoreline.js";
import { raiseSkerries } from "./skerries.js";

/**
 * Shapes the starting hills into an island with a ragged shore: cliffs to windward and beaches in the lee. Each height
 * is a profile of the vertex's distance from the shoreline, which is measured in island radii.
 */
export function shapeIsland(context: StageContext): void {
  const { plan, region } = context;
  if (plan.stageOptions.coast !== "island") return;
  const ellipse = islandEllipse(plan, region.column, region.row);
  const coarseInland = shoreDistanceField(context, ellipse);
  const coarseCliff = cliffField(context, ellipse, coarseInland);
  const inland = upsample(coarseInland, plan).values;
  const cliffs = upsample(coarseCliff, plan).values;
  const hillScale = upsample(hillScaleField(coarseInland, coarseCliff), plan).values;
  const rockNoise = fineNoise(plan, region, "crags", { octaves: 6, roughness: 0.52 });
  const { values } = region.heights;
  context.hillHeight *= ellipse.scale;
  const profile = { radius: ellipse.radius, hillHeight: context.hillHeight, seaDepth: plan.settings.seaDepth };
  for (let row = 0, at = 0; row < plan.rows; row++) {
    const v = (row - ellipse.centreRow) / ellipse.radiusRows;
    for (let column = 0; column < plan.columns; column++, at++) {
      const fromCentre = length2((column - ellipse.centreColumn) / ellipse.radiusColumns, v);
      if (fromCentre >= 1) {
        values[at] = -profile.seaDepth;
        continue;
      }
      const cliff = clamp(cliffs[at], 0, 1);
      const noise = rockNoise.values[at];
      const shoreDistance = inland[at] + noise * lerp(0.004, 0.02, cliff);
      const height =
        shoreDistance > 0
          ? landHeight(profile, shoreDistance, cliff, noise, Math.max(0, values[at]) * hillScale[at] * ellipse.scale)
          : seaBedHeight(profile, -shoreDistance, cliff);
      values[at] = lerp(height, -profile.seaDepth, smoothstep(MAX_SHORE_RADIUS - 0.02, 1, fromCentre));
    }
  }
  raiseSkerries(context, ellipse, rockNoise);
  // Sea cliffs resist thermal erosion, or they would slump into slopes.
  context.hardness = gridFrom(coarseCliff, (column, row) => {
    const at = row * coarseCliff.columns + column;
    return coarseCliff.values[at] * smoothstep(0.08, 0.04, coarseInland.values[at]);
  });
}

/** The island's dimensions, in metres. */
interface CoastProfile {
  readonly radius: number;
  readonly hillHeight: number;
  readonly seaDepth: number;
}

/**
 * The height at a distance `inland`. `cliff` is 0 for a beach and 1 for a cliff, and `hills` is the height of the hills
 * there.
 */
function landHeight(
  { radius, hillHeight }: CoastProfile,
  inland: number,
  cliff: number,
  noise: number,
  hills: number,
): number {
  const beach = (Math.min(4, 0.008 * radius + 1) * inland) / (inland + 0.04);
  // Two steps with a ledge between them read as broken rock, where one would be a smooth wall.
  const face = 0.55 * smoothstep(0, 0.013, inland) + 0.45 * smoothstep(0.016, 0.04, inland + 0.012 * noise);
  const ramp = lerp(smoothstep(0.01, 0.08, inland), face, cliff * cliff);
  return beach + ramp * (hills + 0.02 * hillHeight * cliff * (1 + noise));
}

/** The sea bed falls away gently off a beach, and steeply off a cliff. */
function seaBedHeight({ seaDepth }: CoastProfile, offshore: number, cliff: number): number {
  const t = Math.min(1, offshore / lerp(0.3, 0.2, cliff));
  const gentle = 0.3 * t + 0.7 * smoothstep(0, 1, t);
  const steep = t * (2 - t);
  return -seaDepth * lerp(gentle, steep, 0.6 * cliff);
}
