import { length2, lerp, smoothstep } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { between } from "../../core/random.js";
import { traceDrainage } from "../drainage.js";
import { forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import { COARSE, coarsen } from "../resample.js";
import { type Draft, draftKey, draftRandom } from "./draft.js";

/** How far a basin reshapes the ground, in its own radii. */
const SURROUND = 2;
const RIM_POINTS = [
  [1, 0],
  [0.7, 0.7],
  [0, 1],
  [-0.7, 0.7],
  [-1, 0],
  [-0.7, -0.7],
  [0, -1],
  [0.7, -0.7],
];

interface Basin {
  readonly column: number;
  readonly row: number;
  readonly radius: number;
  readonly rim: number;
}

/** Erosion drains every natural hollow, so new ones are scooped from the gentlest stretches of valley. */
export function scoopBasins(draft: Draft): void {
  const { plan, region } = draft;
  const { basins } = plan.landforms;
  if (basins === 0) return;
  const key = draftKey(draft, "basins");
  const random = draftRandom(draft, "basins");
  const coarse = coarsen(region.heights);
  const { order, flow } = traceDrainage(coarse, key);
  const valleys = order.filter((at) => flow[at] > 0.01 * order.length);
  const scooped: Basin[] = [];
  for (let count = 0; count < basins; count++) {
    const radius = Math.sqrt(order.length) * COARSE * (count === 0 ? 0.062 : between(random, 0.025, 0.045));
    const basin = gentlestSite(coarse, valleys, radius, scooped);
    if (!basin) continue;
    scoop(region.heights, basin, Math.min(7, 0.16 * radius * plan.spacing, 0.8 * basin.rim), key + count);
    scooped.push(basin);
  }
}

function gentlestSite(coarse: Grid, valleys: Int32Array, radius: number, taken: Basin[]): Basin | undefined {
  const reach = radius / COARSE;
  let best: Basin | undefined;
  let leastCut = Infinity;
  for (const at of valleys) {
    const column = at % coarse.columns;
    const row = Math.floor(at / coarse.columns);
    const margin = Math.min(column, row, coarse.columns - 1 - column, coarse.rows - 1 - row);
    const crowds = (other: Basin): boolean =>
      length2(other.column - column * COARSE, other.row - row * COARSE) < SURROUND * (radius + other.radius);
    if (margin <= 1.5 * SURROUND * reach + 1 || taken.some(crowds)) continue;
    const ring = (scale: number): number[] =>
      RIM_POINTS.map(([u, v]) => sampleGrid(coarse, column + u * scale * reach, row + v * scale * reach));
    const shore = ring(1);
    const rim = lerp(Math.min(...shore), coarse.values[at], 0.5);
    if (rim < 3 || Math.min(...ring(SURROUND)) < 1) continue;
    const cut = shore.reduce((sum, height) => sum + Math.abs(height - rim), 0) - 0.3 * rim;
    if (cut >= leastCut) continue;
    leastCut = cut;
    best = { column: column * COARSE, row: row * COARSE, radius, rim };
  }
  return best;
}

function scoop(heights: Grid, basin: Basin, depth: number, key: number): void {
  const reach = 1.5 * SURROUND * basin.radius;
  forEachVertex(heights, windowAround(heights, basin.column, basin.row, reach), (at, column, row) => {
    const u = (column - basin.column) / basin.radius;
    const v = (row - basin.row) / basin.radius;
    const height = heights.values[at];
    if (height <= 0) return;
    // The shore follows the valley: it reaches further where the ground was already near the rim's height.
    const squeeze = 0.75 + 0.7 * smoothstep(0, 3 * depth, Math.abs(height - basin.rim));
    const out = length2(u, v) * Math.max(0.68, squeeze + 1.1 * fractalNoise(key, 0.8 * u + 0.5, 0.8 * v + 0.5, 3));
    const bowl = basin.rim + (out < 1 ? -depth * (1 - out * out) : 0.6 * depth * (out - 1));
    const hold = smoothstep(SURROUND, 1, out) * smoothstep(0, 2, height);
    heights.values[at] = lerp(height, bowl, hold);
  });
}
