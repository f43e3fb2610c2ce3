import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { layeredNoise, perlin } from "../../core/noise.js";
import { distanceField } from "../distance-field.js";
import { type Grid, gridFrom } from "../grid.js";
import { blur, COARSE, coarseSize, refine } from "../resample.js";
import { type Draft, draftKey, fineNoise } from "./draft.js";
import { type Outline, outlineOf } from "./outline.js";
import { raiseSkerries } from "./skerries.js";

// Distances here are in radii of the outline, so an island keeps its character at any size.
const MEAN_SHORE = 0.73;
const FURTHEST_SHORE = 0.9;

/** Sinks the source's hills into the sea along a ragged shore, with cliffs to windward and beaches in the lee. */
export function shapeCoast(draft: Draft): void {
  const { plan, region } = draft;
  if (plan.settings.coast.shape === "none") return;
  const outline = outlineOf(plan);
  const coarseInland = inlandField(draft, outline);
  const coarseCliff = cliffField(draft, outline, coarseInland);
  const inland = refine(coarseInland, plan).values;
  const cliffs = refine(coarseCliff, plan).values;
  const rise = refine(riseField(coarseInland, coarseCliff), plan).values;
  const crags = fineNoise(draft, "crags", 6, 0.58);
  const { values } = region.heights;
  const profile = { radius: outline.radius, relief: plan.relief, seaDepth: plan.settings.seaDepth };
  for (let row = 0, at = 0; row < plan.rows; row++) {
    const v = (row - outline.row) / outline.rows;
    for (let column = 0; column < plan.columns; column++, at++) {
      const fromCentre = length2((column - outline.column) / outline.columns, v);
      if (fromCentre >= 1) {
        values[at] = -profile.seaDepth;
        continue;
      }
      const cliff = clamp(cliffs[at], 0, 1);
      const crag = crags.values[at];
      const shore = inland[at] + crag * lerp(0.004, 0.02, cliff);
      const height =
        shore > 0
          ? landHeight(profile, shore, cliff, crag, Math.max(0, values[at]) * rise[at])
          : bedHeight(profile, -shore, cliff);
      values[at] = lerp(height, -profile.seaDepth, smoothstep(FURTHEST_SHORE - 0.02, 1, fromCentre));
    }
  }
  raiseSkerries(draft, outline, crags);
  draft.hardness = gridFrom(coarseCliff, (column, row) => {
    const at = row * coarseCliff.columns + column;
    return coarseCliff.values[at] * smoothstep(0.08, 0.04, coarseInland.values[at]);
  });
}

interface Profile {
  readonly radius: number;
  readonly relief: number;
  readonly seaDepth: number;
}

function landHeight({ radius, relief }: Profile, inland: number, cliff: number, crag: number, hills: number): number {
  const beach = (Math.min(4, 0.008 * radius + 1) * inland) / (inland + 0.04);
  // Two steps with a ledge between them read as broken rock, where one would be a smooth wall.
  const face = 0.55 * smoothstep(0, 0.012, inland) + 0.45 * smoothstep(0.014, 0.028, inland + 0.008 * crag);
  const onset = lerp(smoothstep(0.01, 0.08, inland), face, cliff * cliff);
  return beach + onset * (hills + 0.02 * relief * cliff * (1 + crag));
}

function bedHeight({ seaDepth }: Profile, offshore: number, cliff: number): number {
  const out = Math.min(1, offshore / lerp(0.3, 0.2, cliff));
  const shelving = 0.3 * out + 0.7 * smoothstep(0, 1, out);
  const plunging = out * (2 - out);
  return -seaDepth * lerp(shelving, plunging, 0.6 * cliff);
}

/** How far inland each coarse vertex lies. Negative at sea. */
function inlandField(draft: Draft, outline: Outline): Grid {
  const key = draftKey(draft, "shore");
  const { raggedness } = draft.plan.settings.coast;
  const land = overOutline(draft, outline, (u, v) => {
    const room = FURTHEST_SHORE - length2(u, v);
    const bentU = u + 0.4 * raggedness * perlin(key + 10, 1.2 * u + 7.3, 1.2 * v + 2.9);
    const bentV = v + 0.4 * raggedness * perlin(key + 20, 1.2 * u + 4.1, 1.2 * v + 8.6);
    const bays = raggedness * layeredNoise(key, 2.4 * u + 3.4, 2.4 * v + 5.7, 5, 0.52);
    // The noise dies away toward the outline, so that the shore bends back before it and is never cut off.
    const freedom = smoothstep(-0.06, 0.24, room);
    const shore = freedom * (MEAN_SHORE - length2(bentU, bentV) + 1.3 * bays) + (1 - freedom) * (0.4 * bays - 0.16);
    return Math.min(shore, room);
  });
  fillInlandSeas(land);
  // The noise only draws the shoreline. Slopes follow true distance from it, or they would inherit its ripples.
  const toSea = distanceField(land, (at) => land.values[at] <= 0).values;
  const toLand = distanceField(land, (at) => land.values[at] > 0).values;
  const cell = (COARSE * draft.plan.spacing) / outline.radius;
  for (let at = 0; at < toSea.length; at++) {
    land.values[at] = Math.max(-1, cell * (toSea[at] > 0 ? toSea[at] - 0.5 : 0.5 - toLand[at]));
  }
  blur(land);
  return land;
}

/** Makes land of any sea that the ocean cannot reach. */
function fillInlandSeas({ columns, values }: Grid): void {
  const isOcean = new Uint8Array(values.length);
  const waiting = [0];
  const offsets = [-1, 1, -columns, columns];
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    for (const offset of offsets) {
      if (isOcean[at + offset] !== 0 || values[at + offset] > 0) continue;
      isOcean[at + offset] = 1;
      waiting.push(at + offset);
    }
  }
  for (let at = 0; at < values.length; at++) values[at] = isOcean[at] ? -1 : 1;
}

/** From 0 by the shore to 1 where the source's hills stand at their full height. */
function riseField(inland: Grid, cliff: Grid): Grid {
  const rise = gridFrom(inland, (column, row) => {
    const at = row * inland.columns + column;
    const share = clamp((inland.values[at] - 0.05 * (1 - cliff.values[at])) / 0.5, 0, 1);
    return lerp(0.2 * cliff.values[at], 1, lerp(share, share * (2 - share), 0.6));
  });
  blur(rise, 6);
  return rise;
}

/** From 0 where the shore is a beach to 1 where it is a cliff. */
function cliffField(draft: Draft, outline: Outline, inland: Grid): Grid {
  const key = draftKey(draft, "cliffs");
  const { downwind, settings } = draft.plan;
  const exposure = overOutline(draft, outline, (u, v) => {
    const patches = layeredNoise(key, 3.5 * u + 0.5, 3.5 * v + 0.5, 2);
    return patches - 0.25 * (u * downwind.x + v * downwind.z);
  });
  // Waves wear headlands down to rock and leave the sand in bays. A headland has little land round it.
  const landShare = gridFrom(inland, (column, row) => Number(inland.values[row * inland.columns + column] > 0));
  blur(landShare, 24);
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
