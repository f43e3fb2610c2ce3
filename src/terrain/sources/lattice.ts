import { createKey } from "../../core/hash.js";
import { nearestPowerOfTwo } from "../../core/maths.js";
import { type Grid, wholeGrid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import { stretch } from "../resample.js";
import { diamondSquare } from "./diamond-square.js";

/** The most heights along a side of a given lattice. */
export const MAX_LATTICE = 257;

/** Diamond-square from the designer's own lattice, on a power-of-two grid that is then fitted to the map. */
export function latticeHeights(plan: TerrainPlan, lattice: Grid): Grid {
  const { roughness } = plan.settings.diamondSquare;
  const gap = nearestPowerOfTwo(
    Math.min((plan.columns - 1) / (lattice.columns - 1), (plan.rows - 1) / (lattice.rows - 1)),
  );
  const heights = diamondSquare(
    {
      key: createKey(plan.seed, "displacement"),
      halvings: 31 - Math.clz32(gap),
      latticeHeight: (column, row) => lattice.values[row * lattice.columns + column],
      displacement: roughness * meanStep(lattice),
      roughness,
      endless: false,
    },
    wholeGrid({ columns: (lattice.columns - 1) * gap + 1, rows: (lattice.rows - 1) * gap + 1 }),
  );
  return stretch(heights, plan);
}

/** The mean difference between neighbours, so that the noise is in proportion to what was drawn. */
function meanStep({ columns, rows, values }: Grid): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) {
    if (at % columns > 0) sum += Math.abs(values[at] - values[at - 1]);
    if (at >= columns) sum += Math.abs(values[at] - values[at - columns]);
  }
  return sum / (2 * values.length - columns - rows);
}
