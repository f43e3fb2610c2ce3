import { lerp, smoothstep } from "../../core/maths.js";
import { blur, boxBlur } from "../blur.js";
import { fineNoise } from "../fine-noise.js";
import type { StageContext } from "./context.js";
import { signedDistance } from "./signed-distance.js";

/** How far from the shore the sea reaches its full depth, as a fraction of the map's longer side. */
const SHELF_FRACTION = 0.09;
/** The width of the strip that is sunk where land runs off the map, as a fraction of the shorter side. */
const RIM_FRACTION = 0.06;
/** Land is lifted by this many metres, over `BERM_WIDTH` metres from the shore, so that low land is not all beach. */
const BERM_HEIGHT = 2;
const BERM_WIDTH = 14;

/**
 * Keeps the shoreline of the starting heights, such as an imported heightmap's. Land that runs off the map is sunk, and
 * flat sea gets a sloping bed.
 */
export function shapeNaturalCoast(context: StageContext): void {
  const { plan, region } = context;
  if (plan.stageOptions.coast !== "natural") return;
  const { values } = region.heights;
  const { seaDepth } = plan.settings;
  const longerSide = Math.max(plan.columns, plan.rows) - 1;
  const rimCells = RIM_FRACTION * Math.min(plan.columns, plan.rows);
  sinkLandAtEdge(context, rimCells);

  const inland = signedDistance(plan, (at) => values[at] > 0);
  // Distances measured on a grid are stepped, and a shallow bed would show every step.
  blur(inland, 3);
  for (let row = 0, at = 0; row < plan.rows; row++) {
    for (let column = 0; column < plan.columns; column++, at++) {
      const cells = inland.values[at];
      const shelfT = Math.min(1, Math.max(0, -cells) / (SHELF_FRACTION * longerSide));
      const bed = Math.min(values[at], -seaDepth * lerp(shelfT, smoothstep(0, 1, shelfT), 0.5));
      const berm = BERM_HEIGHT * smoothstep(0, BERM_WIDTH, cells * plan.spacing);
      const toEdge = Math.min(column, row, plan.columns - 1 - column, plan.rows - 1 - row);
      // From 0 at the shore to 1 at the map's edge, where the bed must meet the open sea's depth.
      const edgeT = smoothstep(0, 1, Math.max(0, -cells) / (toEdge + Math.max(0, -cells)) || 1);
      values[at] =
        values[at] > 0 ? values[at] + berm : lerp(bed, -seaDepth, cells < 0 || toEdge === 0 ? edgeT * edgeT : 0);
    }
  }
}

/** Only land that touches the edge is sunk, so an island that fits within the map keeps its headlands. */
function sinkLandAtEdge({ plan, region }: StageContext, rimCells: number): void {
  const { columns, rows } = plan;
  const { values } = region.heights;
  const toEdge = (at: number): number => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    return Math.min(column, row, columns - 1 - column, rows - 1 - row);
  };
  const distances = signedDistance(plan, (at) => values[at] <= 0 || toEdge(at) > 0);
  // This rounds off the corners, where two sunken sides would meet in a crease.
  boxBlur(distances, Math.round(rimCells), Math.round(rimCells));
  const fromEdgeLand = distances.values;
  // The noise's features are two to four times as wide as the strip.
  const noise = fineNoise(plan, region, "rim", { octaves: 33 - Math.clz32(rimCells), roughness: 0.55 }).values;
  for (let at = 0; at < values.length; at++) {
    const shore = rimCells * (0.6 + 0.4 * Math.max(-1, noise[at]));
    if (values[at] <= 0 || fromEdgeLand[at] > shore + rimCells) continue;
    values[at] =
      fromEdgeLand[at] < shore ? 0 : values[at] * smoothstep(shore, shore + rimCells, fromEdgeLand[at]) + 0.01;
  }
}
