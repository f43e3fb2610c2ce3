import { RADIANS_PER_DEGREE, smoothstep } from "../../core/maths.js";
import { tan } from "../../core/portable-maths.js";
import { type Drainage, neighbourOffsets, traceDrainage } from "../drainage.js";
import { copyGrid, type Grid } from "../grid.js";
import { outlineOf } from "../outline.js";
import { blur, COARSE, coarsen, refine } from "../resample.js";
import { fadeAtSeams } from "../seams.js";
import { type Draft, draftKey } from "./draft.js";

const ROUNDS = 10;
/** Erosion leaves ground this close to the sea alone, so the shore stays where the coast put it. */
export const SHORE_HEIGHT = 1.5;

/** Cuts valleys by the stream power law and lets their sides settle, on the coarse grid. */
export function erode(draft: Draft): void {
  const { plan, region, hardness } = draft;
  const { hydraulic, thermal } = plan.landforms;
  const { talus } = plan.settings.erosion;
  if (hydraulic === 0 && thermal === 0) return;
  const before = coarsen(region.heights);
  const ground = copyGrid(before);
  const cell = COARSE * plan.spacing;
  const key = draftKey(draft, "erosion");
  const stableDrop = cell * tan(talus * RADIANS_PER_DEGREE);
  // Catchments are measured against the map, so the valleys are the same at any size or spacing.
  const cellsAcross = (Math.min(ground.columns, ground.rows) - 1) * outlineOf(plan, region.column, region.row).scale;
  const grade = { strength: hydraulic, drop: (6.2 * draft.relief) / cellsAcross, cellShare: 256 / cellsAcross };
  for (let round = 0; round < ROUNDS; round++) {
    const drainage = traceDrainage(ground, key + round);
    cutChannels(ground, drainage, grade);
    settleSlopes(ground, drainage.order, hardness.values, stableDrop, thermal);
  }
  for (let at = 0; at < ground.values.length; at++) ground.values[at] -= before.values[at];
  blur(ground);
  applyChange(region.heights, fadeAtSeams(plan, refine(ground, plan)));
}

interface Grade {
  readonly strength: number;
  /** The fall across one cell at which the smallest rill stops cutting. */
  readonly drop: number;
  readonly cellShare: number;
}

/** Lowers each vertex toward the gentlest slope that its flow can keep clear. Implicit, so never unstable. */
function cutChannels({ columns, values }: Grid, { order, receivers, flow }: Drainage, grade: Grade): void {
  for (let rank = 0; rank < order.length; rank++) {
    const at = order[rank];
    const receiver = receivers[at];
    const gap = Math.abs(receiver - at);
    const run = gap === 1 || gap === columns ? 1 : Math.SQRT2;
    const power = Math.sqrt(flow[at]) * grade.cellShare;
    const graded = Math.max(values[receiver], SHORE_HEIGHT) + (run * grade.drop) / Math.sqrt(power);
    const pace = (0.5 * grade.strength * power) / (run * grade.cellShare);
    if (values[at] > graded) values[at] -= ((values[at] - graded) * pace) / (1 + pace);
  }
}

/** Slides ground that is steeper than the talus angle onto its lowest neighbour. */
function settleSlopes(
  { columns, values }: Grid,
  order: Int32Array,
  hardness: Float32Array,
  stableDrop: number,
  strength: number,
): void {
  const offsets = neighbourOffsets(columns);
  for (let rank = 0; rank < order.length; rank++) {
    const at = order[rank];
    let excess = 0;
    let foot = at;
    for (let side = 0; side < 8; side++) {
      const other = at + offsets[side];
      const over = values[at] - values[other] - stableDrop * (side < 4 ? 1 : Math.SQRT2);
      if (over <= excess) continue;
      excess = over;
      foot = other;
    }
    const slide = excess * strength * (1 - hardness[at]);
    values[at] -= slide;
    // Streams carry most of the rubble away, or the valleys would fill as fast as they are cut.
    values[foot] += 0.25 * slide;
  }
}

function applyChange({ values }: Grid, change: Grid): void {
  for (let at = 0; at < values.length; at++) {
    const height = values[at];
    if (height <= SHORE_HEIGHT) continue;
    const changed = height + change.values[at] * smoothstep(SHORE_HEIGHT, 2 * SHORE_HEIGHT, height);
    values[at] = Math.max(SHORE_HEIGHT, changed);
  }
}
