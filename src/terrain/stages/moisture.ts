import { createKey } from "../../core/hash.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { distanceField } from "../distance-field.js";
import { copyGrid, type Grid, gridFrom, sampleGrid } from "../grid.js";
import { DRY } from "../region.js";
import { boxBlur, COARSE, coarsen } from "../resample.js";
import type { Draft } from "./draft.js";

const UPWIND_SAMPLES = 6;

/** Rain falls where the prevailing wind climbs and fails behind hills. Ridges drain dry, and hollows and watersides stay damp. */
export function spreadMoisture(draft: Draft): void {
  const { plan, region } = draft;
  const key = createKey(plan.seed, "moisture");
  const land = coarsen(region.heights);
  for (let at = 0; at < land.values.length; at++) land.values[at] = Math.max(0, land.values[at]);
  const surroundings = copyGrid(land);
  for (const radius of [2, 2]) boxBlur(surroundings, radius, radius);
  const water = coarsen(region.waterLevels).values;
  const toFreshWater = distanceField(land, (at) => water[at] !== DRY).values;
  const cell = COARSE * plan.spacing;
  const across = Math.min(land.columns, land.rows);
  const relief = Math.max(1, draft.relief);
  region.moisture = gridFrom(land, (column, row) => {
    const at = row * land.columns + column;
    if (surroundings.values[at] < 1e-3) return plan.settings.biomes.rain;
    const rain = 0.55 * (liftByWind(draft, surroundings, column, row, across / 32) / relief);
    const hollow = clamp((surroundings.values[at] - land.values[at]) / (3 * cell), -0.25, 0.15);
    const waterside = 0.2 * smoothstep(6, 0, toFreshWater[at]);
    const [u, v] = [region.column * (land.columns - 1) + column, region.row * (land.rows - 1) + row];
    const patches = 0.5 * fractalNoise(key, (7 * u) / across, (7 * v) / across, 3);
    return clamp(plan.settings.biomes.rain + rain + hollow + waterside + patches, 0, 1);
  });
}

/** How far the air has just risen to get here, or, if negative, how far it has come down from a ridge. */
function liftByWind({ plan }: Draft, land: Grid, column: number, row: number, stride: number): number {
  let ridge = 0;
  for (let sample = 2; sample < 2 + UPWIND_SAMPLES; sample++) {
    const back = sample * stride;
    ridge = Math.max(ridge, sampleGrid(land, column - back * plan.downwind.x, row - back * plan.downwind.z));
  }
  const lift = land.values[row * land.columns + column] - ridge;
  return lift > 0 ? lift : 0.5 * lift;
}
