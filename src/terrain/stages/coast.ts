import { clamp, length2, lerp, smoothstep } from "../../core/maths.js";
import { fineNoise } from "../fine-noise.js";
import { gridFrom } from "../grid.js";
import { outlineOf } from "../outline.js";
import { refine } from "../resample.js";
import type { Draft } from "./draft.js";
import { cliffField, FURTHEST_SHORE, inlandField, riseField } from "./shoreline.js";
import { raiseSkerries } from "./skerries.js";

/** Sinks the source's hills into the sea along a ragged shore, with cliffs to windward and beaches in the lee. */
export function shapeIsland(draft: Draft): void {
  const { plan, region } = draft;
  if (plan.landforms.coast !== "island") return;
  const outline = outlineOf(plan, region.column, region.row);
  const coarseInland = inlandField(draft, outline);
  const coarseCliff = cliffField(draft, outline, coarseInland);
  const inland = refine(coarseInland, plan).values;
  const cliffs = refine(coarseCliff, plan).values;
  const rise = refine(riseField(coarseInland, coarseCliff), plan).values;
  const crags = fineNoise(plan, region, "crags", 6, 0.52);
  const { values } = region.heights;
  draft.relief *= outline.scale;
  const profile = { radius: outline.radius, relief: draft.relief, seaDepth: plan.settings.seaDepth };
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
          ? landHeight(profile, shore, cliff, crag, Math.max(0, values[at]) * rise[at] * outline.scale)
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
  const face = 0.55 * smoothstep(0, 0.013, inland) + 0.45 * smoothstep(0.016, 0.04, inland + 0.012 * crag);
  const onset = lerp(smoothstep(0.01, 0.08, inland), face, cliff * cliff);
  return beach + onset * (hills + 0.02 * relief * cliff * (1 + crag));
}

function bedHeight({ seaDepth }: Profile, offshore: number, cliff: number): number {
  const out = Math.min(1, offshore / lerp(0.3, 0.2, cliff));
  const shelving = 0.3 * out + 0.7 * smoothstep(0, 1, out);
  const plunging = out * (2 - out);
  return -seaDepth * lerp(shelving, plunging, 0.6 * cliff);
}
