import { RADIANS_PER_DEGREE, smoothstep } from "../../core/maths.js";
import { tan } from "../../core/portable-maths.js";
import { blur } from "../blur.js";
import { COARSE_STRIDE, downsample } from "../coarse-grid.js";
import { type Drainage, traceDrainage } from "../drainage.js";
import { copyGrid, type Grid, neighbourOffsets } from "../grid.js";
import { islandEllipse } from "../island-ellipse.js";
import { upsample } from "../resample.js";
import { regionHashKey, type StageContext } from "./context.js";
import { fadeAtSeams } from "./fade-at-seams.js";

const ITERATIONS = 10;
/** Erosion leaves ground below this many metres alone, so that the shoreline does not move. */
export const SHORE_HEIGHT = 1.5;

/**
 * Alternates hydraulic erosion, which cuts valleys, with thermal erosion, which lets their sides slump. Both run on a
 * downsampled grid, and only the change is upsampled, so fine detail survives.
 */
export function erode(context: StageContext): void {
  const { plan, region, hardness } = context;
  const { hydraulic, thermal } = plan.stageOptions;
  const { talus } = plan.settings.erosion;
  if (hydraulic === 0 && thermal === 0) return;
  const before = downsample(region.heights);
  const ground = copyGrid(before);
  const cellSize = COARSE_STRIDE * plan.spacing;
  const key = regionHashKey(context, "erosion");
  const talusDrop = cellSize * tan(talus * RADIANS_PER_DEGREE);
  // Catchment areas are relative to the island's size, so the valleys look the same at any size or spacing.
  const cellsAcross =
    (Math.min(ground.columns, ground.rows) - 1) * islandEllipse(plan, region.column, region.row).scale;
  const streamPower = {
    strength: hydraulic,
    drop: (6.2 * context.hillHeight) / cellsAcross,
    cellScale: 256 / cellsAcross,
  };
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const drainage = traceDrainage(ground, key + iteration);
    erodeHydraulically(ground, drainage, streamPower);
    erodeThermally(ground, drainage.order, hardness.values, talusDrop, thermal);
  }
  for (let at = 0; at < ground.values.length; at++) ground.values[at] -= before.values[at];
  blur(ground);
  applyChange(region.heights, fadeAtSeams(plan, upsample(ground, plan)));
}

interface StreamPower {
  readonly strength: number;
  /** The drop across one cell, in metres, at which a stream of unit power stops cutting. */
  readonly drop: number;
  /** The width of a cell, in 256ths of the island's width. */
  readonly cellScale: number;
}

/**
 * Stream power erosion, with the power as √(catchment area). Each vertex is lowered toward an equilibrium slope to its
 * receiver, the neighbour that it drains to. The update is implicit and runs upstream from the outlets (Braun and
 * Willett, 2013), so it is stable at any rate.
 */
function erodeHydraulically(
  { columns, values }: Grid,
  { order, receivers, flow }: Drainage,
  streamPower: StreamPower,
): void {
  for (let index = 0; index < order.length; index++) {
    const at = order[index];
    const receiver = receivers[at];
    const offset = Math.abs(receiver - at);
    const run = offset === 1 || offset === columns ? 1 : Math.SQRT2;
    const power = Math.sqrt(flow[at]) * streamPower.cellScale;
    const equilibrium = Math.max(values[receiver], SHORE_HEIGHT) + (run * streamPower.drop) / Math.sqrt(power);
    const rate = (0.5 * streamPower.strength * power) / (run * streamPower.cellScale);
    if (values[at] > equilibrium) values[at] -= ((values[at] - equilibrium) * rate) / (1 + rate);
  }
}

/**
 * Thermal erosion (Musgrave, Kolb and Mace, 1989): ground steeper than the talus angle slides onto the neighbour that
 * is furthest below that angle. `talusDrop` is the drop across one cell at the talus angle.
 */
function erodeThermally(
  { columns, values }: Grid,
  order: Int32Array,
  hardness: Float32Array,
  talusDrop: number,
  strength: number,
): void {
  const offsets = neighbourOffsets(columns);
  for (let index = 0; index < order.length; index++) {
    const at = order[index];
    let excess = 0;
    let lowest = at;
    for (let direction = 0; direction < 8; direction++) {
      const neighbour = at + offsets[direction];
      const overTalus = values[at] - values[neighbour] - talusDrop * (direction < 4 ? 1 : Math.SQRT2);
      if (overTalus <= excess) continue;
      excess = overTalus;
      lowest = neighbour;
    }
    const slide = excess * strength * (1 - hardness[at]);
    values[at] -= slide;
    // Streams carry most of the rubble away, or the valleys would fill as fast as they are cut.
    values[lowest] += 0.25 * slide;
  }
}

/** Adds the change in height, faded out toward the shore. */
function applyChange({ values }: Grid, change: Grid): void {
  for (let at = 0; at < values.length; at++) {
    const height = values[at];
    if (height <= SHORE_HEIGHT) continue;
    const changed = height + change.values[at] * smoothstep(SHORE_HEIGHT, 2 * SHORE_HEIGHT, height);
    values[at] = Math.max(SHORE_HEIGHT, changed);
  }
}
