import { length2, lerp, smoothstep } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { between } from "../../core/random.js";
import { COARSE_STRIDE, downsample } from "../coarse-grid.js";
import { traceDrainage } from "../drainage.js";
import { forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import { regionHashKey, regionRandom, type StageContext } from "./context.js";

/** How far a basin reshapes the ground, in multiples of its radius. */
const BLEND_RADII = 2;
const RING_DIRECTIONS = [
  [1, 0],
  [0.7, 0.7],
  [0, 1],
  [-0.7, 0.7],
  [-1, 0],
  [-0.7, -0.7],
  [0, -1],
  [0.7, -0.7],
];

/** The centre and radius are in cells of the full grid, and the height is in metres. */
interface Basin {
  readonly column: number;
  readonly row: number;
  readonly radius: number;
  readonly rimHeight: number;
}

/** Carves bowls for lakes in the gentlest stretches of valley, since erosion drains every natural depression. */
export function carveBasins(context: StageContext): void {
  const { plan, region } = context;
  const { basins } = plan.stageOptions;
  if (basins === 0) return;
  const key = regionHashKey(context, "basins");
  const random = regionRandom(context, "basins");
  const coarse = downsample(region.heights);
  const { order, flow } = traceDrainage(coarse, key);
  const valleys = order.filter((at) => flow[at] > 0.01 * order.length);
  const carved: Basin[] = [];
  for (let count = 0; count < basins; count++) {
    const radius = Math.sqrt(order.length) * COARSE_STRIDE * (count === 0 ? 0.062 : between(random, 0.025, 0.045));
    const basin = gentlestSite(coarse, valleys, radius, carved);
    if (!basin) continue;
    carveBasin(region.heights, basin, Math.min(7, 0.16 * radius * plan.spacing, 0.8 * basin.rimHeight), key + count);
    carved.push(basin);
  }
}

/** The valley vertex where a level rim needs the least earth moved, with some preference for high ground. */
function gentlestSite(coarse: Grid, valleys: Int32Array, radius: number, existing: Basin[]): Basin | undefined {
  const coarseRadius = radius / COARSE_STRIDE;
  let best: Basin | undefined;
  let minCost = Infinity;
  for (const at of valleys) {
    const column = at % coarse.columns;
    const row = Math.floor(at / coarse.columns);
    const margin = Math.min(column, row, coarse.columns - 1 - column, coarse.rows - 1 - row);
    const isTooClose = (other: Basin): boolean =>
      length2(other.column - column * COARSE_STRIDE, other.row - row * COARSE_STRIDE) <
      BLEND_RADII * (radius + other.radius);
    if (margin <= 1.5 * BLEND_RADII * coarseRadius + 1 || existing.some(isTooClose)) continue;
    const ring = (scale: number): number[] =>
      RING_DIRECTIONS.map(([u, v]) =>
        sampleGrid(coarse, column + u * scale * coarseRadius, row + v * scale * coarseRadius),
      );
    const shore = ring(1);
    const rimHeight = lerp(Math.min(...shore), coarse.values[at], 0.5);
    if (rimHeight < 3 || Math.min(...ring(BLEND_RADII)) < 1) continue;
    const cost = shore.reduce((sum, height) => sum + Math.abs(height - rimHeight), 0) - 0.3 * rimHeight;
    if (cost >= minCost) continue;
    minCost = cost;
    best = { column: column * COARSE_STRIDE, row: row * COARSE_STRIDE, radius, rimHeight };
  }
  return best;
}

function carveBasin(heights: Grid, basin: Basin, depth: number, key: number): void {
  const reach = 1.5 * BLEND_RADII * basin.radius;
  forEachVertex(heights, windowAround(heights, basin.column, basin.row, reach), (at, column, row) => {
    const u = (column - basin.column) / basin.radius;
    const v = (row - basin.row) / basin.radius;
    const height = heights.values[at];
    if (height <= 0) return;
    // The shore follows the valley: it reaches further where the ground was already near the rim's height.
    const distanceScale = 0.75 + 0.7 * smoothstep(0, 3 * depth, Math.abs(height - basin.rimHeight));
    const distance =
      length2(u, v) * Math.max(0.68, distanceScale + 1.1 * fractalNoise(key, 0.8 * u + 0.5, 0.8 * v + 0.5, 3));
    const bowl = basin.rimHeight + (distance < 1 ? -depth * (1 - distance * distance) : 0.6 * depth * (distance - 1));
    const weight = smoothstep(BLEND_RADII, 1, distance) * smoothstep(0, 2, height);
    heights.values[at] = lerp(height, bowl, weight);
  });
}
