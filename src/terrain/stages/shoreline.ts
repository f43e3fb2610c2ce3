import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { fractalNoise, perlin } from "../../core/noise.js";
import { blur, boxBlur } from "../blur.js";
import { COARSE_STRIDE, coarseSize } from "../coarse-grid.js";
import { floodFillFromEdge } from "../flood-fill.js";
import { type Grid, gridFrom } from "../grid.js";
import type { IslandEllipse } from "../island-ellipse.js";
import { regionHashKey, type StageContext } from "./context.js";
import { signedDistance } from "./signed-distance.js";

// Distances here are in radii of the ellipse that bounds the island, so an island keeps its character at any size. All
// of the grids are coarse ones, with every `COARSE_STRIDE`th vertex.
const MEAN_SHORE_RADIUS = 0.73;
export const MAX_SHORE_RADIUS = 0.9;

/**
 * Draws the shoreline, as a circle perturbed by domain-warped fractal noise, and returns the signed distance from it:
 * positive inland and negative at sea.
 */
export function shoreDistanceField(context: StageContext, ellipse: IslandEllipse): Grid {
  const key = regionHashKey(context, "shore");
  const { raggedness } = context.plan.settings.coast;
  const land = gridOverEllipse(context, ellipse, (u, v) => {
    const margin = MAX_SHORE_RADIUS - length2(u, v);
    const warpedU = u + 0.4 * raggedness * perlin(key + 10, 1.2 * u + 7.3, 1.2 * v + 2.9);
    const warpedV = v + 0.4 * raggedness * perlin(key + 20, 1.2 * u + 4.1, 1.2 * v + 8.6);
    const bays = raggedness * fractalNoise(key, 2.4 * u + 3.4, 2.4 * v + 5.7, 5, 0.52);
    // The noise fades toward the ellipse, so that the shore bends back before reaching it and is never cut off.
    const noiseWeight = smoothstep(-0.06, 0.24, margin);
    const shore =
      noiseWeight * (MEAN_SHORE_RADIUS - length2(warpedU, warpedV) + 1.3 * bays) +
      (1 - noiseWeight) * (0.4 * bays - 0.16);
    return Math.min(shore, margin);
  });
  // The noise only draws the shoreline. Slopes follow true distance from it, or they would inherit its ripples.
  const isOcean = floodFillFromEdge(land, (at) => land.values[at] <= 0);
  const inland = signedDistance(land, (at) => !isOcean[at]);
  const cell = (COARSE_STRIDE * context.plan.spacing) / ellipse.radius;
  for (let at = 0; at < inland.values.length; at++) inland.values[at] = clamp(cell * inland.values[at], -1, 1);
  blur(inland);
  return inland;
}

/** What to multiply the hills' heights by: from about 0 at the shore to 1 well inland. */
export function hillScaleField(inland: Grid, cliff: Grid): Grid {
  const scale = gridFrom(inland, (column, row) => {
    const at = row * inland.columns + column;
    const t = clamp((inland.values[at] - 0.05 * (1 - cliff.values[at])) / 0.5, 0, 1);
    return lerp(0.2 * cliff.values[at], 1, lerp(t, t * (2 - t), 0.6));
  });
  for (const radius of [2, 1]) boxBlur(scale, radius, radius);
  return scale;
}

/** From 0 where the shore is a beach to 1 where it is a cliff. */
export function cliffField(context: StageContext, ellipse: IslandEllipse, inland: Grid): Grid {
  const key = regionHashKey(context, "cliffs");
  const { downwind, settings } = context.plan;
  const exposure = gridOverEllipse(context, ellipse, (u, v) => {
    const patches = fractalNoise(key, 3.5 * u + 0.5, 3.5 * v + 0.5, 2);
    return patches - 0.25 * (u * downwind.x + v * downwind.z);
  });
  // Waves wear headlands down to rock and leave the sand in bays. A headland has little land round it.
  const landFraction = gridFrom(inland, (column, row) => Number(inland.values[row * inland.columns + column] > 0));
  for (const radius of [4, 4]) boxBlur(landFraction, radius, radius);
  const shoreExposures: number[] = [];
  for (let at = 0; at < exposure.values.length; at++) {
    const expected = smoothstep(-0.07, 0.07, inland.values[at]);
    exposure.values[at] += 1.2 * (expected - landFraction.values[at]);
    if (inland.values[at] > 0 && inland.values[at - 1] <= 0) shoreExposures.push(exposure.values[at]);
  }
  // A quantile of the shore's exposure as the threshold gives every island the fraction of cliff that was asked for.
  const { cliffs } = settings.coast;
  const quantile = shoreExposures.sort((a, b) => b - a)[Math.floor(cliffs * shoreExposures.length)] ?? -Infinity;
  const threshold = cliffs === 0 ? Infinity : quantile;
  for (let at = 0; at < exposure.values.length; at++) {
    exposure.values[at] = smoothstep(-0.2, 0.12, exposure.values[at] - threshold);
  }
  return exposure;
}

/**
 * Samples a function on the coarse grid, in coordinates that make the ellipse the unit circle. Well outside it, the
 * value is a constant that means sea.
 */
function gridOverEllipse(
  { plan }: StageContext,
  ellipse: IslandEllipse,
  valueAt: (u: number, v: number) => number,
): Grid {
  return gridFrom(coarseSize(plan), (column, row) => {
    const u = (column * COARSE_STRIDE - ellipse.centreColumn) / ellipse.radiusColumns;
    const v = (row * COARSE_STRIDE - ellipse.centreRow) / ellipse.radiusRows;
    return length2(u, v) > 1.1 ? -0.3 : valueAt(u, v);
  });
}
