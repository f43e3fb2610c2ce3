import { createKey, randomAt } from "../../core/hash.js";
import { log } from "../../core/portable-maths.js";
import { type Grid, wholeGrid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import { diamondSquare } from "./diamond-square.js";

/** Diamond-square hills, from sea level to about the plan's relief. */
export function diamondSquareHills(plan: TerrainPlan): Grid {
  const { columns, rows, relief } = plan;
  const { latticeSpacing, roughness } = plan.settings.diamondSquare;
  const latticeKey = createKey(plan.seed, "lattice");
  const cells = Math.min(columns, rows) - 1;
  return diamondSquare(
    {
      key: createKey(plan.seed, "displacement"),
      halvings: Math.max(1, Math.round(log(cells * latticeSpacing) / Math.LN2)),
      latticeHeight: (column, row) => relief * (0.2 + 0.9 * randomAt(latticeKey, column, row)),
      displacement: 0.45 * relief * roughness,
      roughness,
      endless: false,
    },
    wholeGrid(plan),
  );
}
