import { createKey, randomAt } from "../../core/hash.js";
import { nearestPowerOfTwo } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { type Grid, gridFrom, sizeOf, type Window, wholeGrid } from "../grid.js";
import { type Heights, peelApron, withOwnApron } from "../heights.js";
import { inWorld, type RegionPlace } from "../layout.js";
import type { TerrainPlan } from "../plan.js";
import { diamondSquare } from "./diamond-square.js";
import { latticeHeights } from "./lattice.js";
import { surveyHeights } from "./survey.js";

/** The heights that a region starts from. In an endless world they continue exactly into its neighbours. */
export function sourceHeights(plan: TerrainPlan, place: RegionPlace): Heights {
  if (plan.grown) return withOwnApron(plan.grown);
  if (plan.survey) return withOwnApron(surveyHeights(plan, plan.survey));
  if (plan.lattice) return withOwnApron(latticeHeights(plan, plan.lattice));
  const hills = plan.settings.source === "perlin" ? perlinHills : diamondSquareHills;
  if (!plan.settings.endless) return withOwnApron(hills(plan, wholeGrid(plan)));
  const withApron = { firstColumn: -1, lastColumn: plan.columns, firstRow: -1, lastRow: plan.rows };
  return peelApron(hills(plan, inWorld(plan, place, withApron)));
}

function diamondSquareHills(plan: TerrainPlan, window: Window): Grid {
  const { columns, rows, relief, seed, settings } = plan;
  const { latticeSpacing, roughness } = settings.diamondSquare;
  const latticeKey = createKey(seed, "lattice");
  const gap = nearestPowerOfTwo(Math.max(2, (Math.min(columns, rows) - 1) * latticeSpacing));
  // Hills that stand close together differ less, or their sides would all be cliffs.
  const spread = relief * Math.min(1, 8 * latticeSpacing);
  return diamondSquare(
    {
      key: createKey(seed, "displacement"),
      halvings: 31 - Math.clz32(gap),
      latticeHeight: (column, row) => 0.65 * relief + 0.9 * spread * (randomAt(latticeKey, column, row) - 0.5),
      displacement: 0.45 * spread * roughness,
      roughness,
      endless: settings.endless,
    },
    window,
  );
}

function perlinHills({ columns, rows, relief, seed, settings }: TerrainPlan, window: Window): Grid {
  const { wavelength, octaves, gain } = settings.perlin;
  const key = createKey(seed, "perlin");
  const scale = 1 / (wavelength * (Math.min(columns, rows) - 1));
  return gridFrom(sizeOf(window), (column, row) => {
    const noise = fractalNoise(
      key,
      (window.firstColumn + column) * scale,
      (window.firstRow + row) * scale,
      octaves,
      gain,
    );
    return relief * (0.6 + 0.8 * noise);
  });
}
