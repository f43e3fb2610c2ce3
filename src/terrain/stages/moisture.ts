import { createKey } from "../../core/hash.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { boxBlur } from "../blur.js";
import { COARSE_STRIDE, downsample } from "../coarse-grid.js";
import { distanceField } from "../distance-field.js";
import { copyGrid, type Grid, gridFrom, sampleGrid } from "../grid.js";
import { DRY } from "../region.js";
import type { StageContext } from "./context.js";

const UPWIND_SAMPLES = 6;

/**
 * Computes soil moisture on the downsampled grid. Rain is orographic: it falls where the prevailing wind climbs, and
 * leaves a rain shadow behind hills. Ridges drain dry, while hollows and watersides stay damp.
 */
export function computeMoisture(context: StageContext): void {
  const { plan, region } = context;
  const key = createKey(plan.seed, "moisture");
  const land = downsample(region.heights);
  for (let at = 0; at < land.values.length; at++) land.values[at] = Math.max(0, land.values[at]);
  const surroundings = copyGrid(land);
  // Two box blurs approximate a Gaussian.
  for (const radius of [2, 2]) boxBlur(surroundings, radius, radius);
  const water = downsample(region.waterLevels).values;
  const toFreshWater = distanceField(land, (at) => water[at] !== DRY).values;
  const cellSize = COARSE_STRIDE * plan.spacing;
  const shorterSide = Math.min(land.columns, land.rows);
  const hillHeight = Math.max(1, context.hillHeight);
  region.moisture = gridFrom(land, (column, row) => {
    const at = row * land.columns + column;
    if (surroundings.values[at] < 1e-3) return plan.settings.biomes.rain;
    const rain = 0.55 * (orographicLift(context, surroundings, column, row, shorterSide / 32) / hillHeight);
    const concavity = clamp((surroundings.values[at] - land.values[at]) / (3 * cellSize), -0.25, 0.15);
    const waterside = 0.2 * smoothstep(6, 0, toFreshWater[at]);
    const [u, v] = [region.column * (land.columns - 1) + column, region.row * (land.rows - 1) + row];
    const patches = 0.5 * fractalNoise(key, (7 * u) / shorterSide, (7 * v) / shorterSide, 3);
    return clamp(plan.settings.biomes.rain + rain + concavity + waterside + patches, 0, 1);
  });
}

/** Metres that the air has just risen to get here. Behind a ridge it is negative, and half of the descent. */
function orographicLift({ plan }: StageContext, land: Grid, column: number, row: number, stride: number): number {
  let ridge = 0;
  for (let sample = 2; sample < 2 + UPWIND_SAMPLES; sample++) {
    const distance = sample * stride;
    ridge = Math.max(ridge, sampleGrid(land, column - distance * plan.downwind.x, row - distance * plan.downwind.z));
  }
  const lift = land.values[row * land.columns + column] - ridge;
  return lift > 0 ? lift : 0.5 * lift;
}
