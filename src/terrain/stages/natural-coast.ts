import { lerp, smoothstep } from "../../core/maths.js";
import { signedDistance } from "../distance-field.js";
import { fineNoise } from "../fine-noise.js";
import { blur, boxBlur } from "../resample.js";
import type { Draft } from "./draft.js";

/** How far out the sea reaches its full depth, as a share of the map's longer side. */
const SHELF = 0.09;
/** How wide the sunken rim is, as a share of the shorter side. */
const RIM = 0.06;
/** Low land is lifted by this much, so that it is not all beach. */
const BERM_HEIGHT = 2;
const BERM_WIDTH = 14;

/** Keeps the source's own shoreline. Land that runs off the map sinks, and flat sea gets a bed that shelves. */
export function keepCoast(draft: Draft): void {
  const { plan, region } = draft;
  if (plan.landforms.coast !== "natural") return;
  const { values } = region.heights;
  const { seaDepth } = plan.settings;
  const longer = Math.max(plan.columns, plan.rows) - 1;
  const rim = RIM * Math.min(plan.columns, plan.rows);
  sinkRim(draft, rim);

  const inland = signedDistance(plan, (at) => values[at] > 0);
  // Distances measured on a grid are stepped, and a shallow bed would show every step.
  blur(inland, 3);
  for (let row = 0, at = 0; row < plan.rows; row++) {
    for (let column = 0; column < plan.columns; column++, at++) {
      const cells = inland.values[at];
      const out = Math.min(1, Math.max(0, -cells) / (SHELF * longer));
      const bed = Math.min(values[at], -seaDepth * lerp(out, smoothstep(0, 1, out), 0.5));
      const berm = BERM_HEIGHT * smoothstep(0, BERM_WIDTH, cells * plan.spacing);
      const toEdge = Math.min(column, row, plan.columns - 1 - column, plan.rows - 1 - row);
      const open = smoothstep(0, 1, Math.max(0, -cells) / (toEdge + Math.max(0, -cells)) || 1);
      values[at] =
        values[at] > 0 ? values[at] + berm : lerp(bed, -seaDepth, cells < 0 || toEdge === 0 ? open * open : 0);
    }
  }
}

/** Only land that touches the edge is sunk, so an island that fits its file keeps its tips. */
function sinkRim({ plan, region }: Draft, rim: number): void {
  const { columns, rows } = plan;
  const { values } = region.heights;
  const toEdge = (at: number): number => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    return Math.min(column, row, columns - 1 - column, rows - 1 - row);
  };
  const distances = signedDistance(plan, (at) => values[at] <= 0 || toEdge(at) > 0);
  // This rounds off the corners, where two sunken sides would meet in a crease.
  boxBlur(distances, Math.round(rim), Math.round(rim));
  const fromCut = distances.values;
  const noise = fineNoise(plan, region, "rim", 33 - Math.clz32(rim), 0.55).values;
  for (let at = 0; at < values.length; at++) {
    const shore = rim * (0.6 + 0.4 * Math.max(-1, noise[at]));
    if (values[at] <= 0 || fromCut[at] > shore + rim) continue;
    values[at] = fromCut[at] < shore ? 0 : values[at] * smoothstep(shore, shore + rim, fromCut[at]) + 0.01;
  }
}
