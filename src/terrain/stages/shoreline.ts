import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { fractalNoise, perlin } from "../../core/noise.js";
import { signedDistance } from "../distance-field.js";
import { type Grid, gridFrom } from "../grid.js";
import type { Outline } from "../outline.js";
import { reachedFromEdge } from "../reach-from-edge.js";
import { blur, boxBlur, COARSE, coarseSize } from "../resample.js";
import { type Draft, draftKey } from "./draft.js";

// Distances here are in radii of the outline, so an island keeps its character at any size.
const MEAN_SHORE = 0.73;
export const FURTHEST_SHORE = 0.9;

/** How far inland each coarse vertex lies. Negative at sea. */
export function inlandField(draft: Draft, outline: Outline): Grid {
  const key = draftKey(draft, "shore");
  const { raggedness } = draft.plan.settings.coast;
  const land = overOutline(draft, outline, (u, v) => {
    const room = FURTHEST_SHORE - length2(u, v);
    const bentU = u + 0.4 * raggedness * perlin(key + 10, 1.2 * u + 7.3, 1.2 * v + 2.9);
    const bentV = v + 0.4 * raggedness * perlin(key + 20, 1.2 * u + 4.1, 1.2 * v + 8.6);
    const bays = raggedness * fractalNoise(key, 2.4 * u + 3.4, 2.4 * v + 5.7, 5, 0.52);
    // The noise dies away toward the outline, so that the shore bends back before it and is never cut off.
    const freedom = smoothstep(-0.06, 0.24, room);
    const shore = freedom * (MEAN_SHORE - length2(bentU, bentV) + 1.3 * bays) + (1 - freedom) * (0.4 * bays - 0.16);
    return Math.min(shore, room);
  });
  // The noise only draws the shoreline. Slopes follow true distance from it, or they would inherit its ripples.
  const isOcean = reachedFromEdge(land, (at) => land.values[at] <= 0);
  const inland = signedDistance(land, (at) => !isOcean[at]);
  const cell = (COARSE * draft.plan.spacing) / outline.radius;
  for (let at = 0; at < inland.values.length; at++) inland.values[at] = clamp(cell * inland.values[at], -1, 1);
  blur(inland);
  return inland;
}

/** From 0 by the shore to 1 where the source's hills stand at their full height. */
export function riseField(inland: Grid, cliff: Grid): Grid {
  const rise = gridFrom(inland, (column, row) => {
    const at = row * inland.columns + column;
    const share = clamp((inland.values[at] - 0.05 * (1 - cliff.values[at])) / 0.5, 0, 1);
    return lerp(0.2 * cliff.values[at], 1, lerp(share, share * (2 - share), 0.6));
  });
  for (const radius of [2, 1]) boxBlur(rise, radius, radius);
  return rise;
}

/** From 0 where the shore is a beach to 1 where it is a cliff. */
export function cliffField(draft: Draft, outline: Outline, inland: Grid): Grid {
  const key = draftKey(draft, "cliffs");
  const { downwind, settings } = draft.plan;
  const exposure = overOutline(draft, outline, (u, v) => {
    const patches = fractalNoise(key, 3.5 * u + 0.5, 3.5 * v + 0.5, 2);
    return patches - 0.25 * (u * downwind.x + v * downwind.z);
  });
  // Waves wear headlands down to rock and leave the sand in bays. A headland has little land round it.
  const landShare = gridFrom(inland, (column, row) => Number(inland.values[row * inland.columns + column] > 0));
  for (const radius of [4, 4]) boxBlur(landShare, radius, radius);
  const shore: number[] = [];
  for (let at = 0; at < exposure.values.length; at++) {
    const expected = smoothstep(-0.07, 0.07, inland.values[at]);
    exposure.values[at] += 1.2 * (expected - landShare.values[at]);
    if (inland.values[at] > 0 && inland.values[at - 1] <= 0) shore.push(exposure.values[at]);
  }
  // Ranking the shore gives every island its share of both kinds.
  const { cliffs } = settings.coast;
  const ranked = shore.sort((a, b) => b - a)[Math.floor(cliffs * shore.length)] ?? -Infinity;
  const threshold = cliffs === 0 ? Infinity : ranked;
  for (let at = 0; at < exposure.values.length; at++) {
    exposure.values[at] = smoothstep(-0.2, 0.12, exposure.values[at] - threshold);
  }
  return exposure;
}

/** A coarse grid of a function of position within the outline, where the outline is the unit circle. */
function overOutline({ plan }: Draft, outline: Outline, valueAt: (u: number, v: number) => number): Grid {
  return gridFrom(coarseSize(plan), (column, row) => {
    const u = (column * COARSE - outline.column) / outline.columns;
    const v = (row * COARSE - outline.row) / outline.rows;
    return length2(u, v) > 1.1 ? -0.3 : valueAt(u, v);
  });
}
