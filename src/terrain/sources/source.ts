import { createKey, randomAt } from "../../core/hash.js";
import { nearestPowerOfTwo } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { splitOffBorder, withExtrapolatedBorder } from "../add-border.js";
import { type Grid, type GridWindow, gridFrom, wholeGrid, windowSize } from "../grid.js";
import type { Heights } from "../heights.js";
import { type RegionCoords, toWorldWindow } from "../layout.js";
import type { TerrainPlan } from "../plan.js";
import { diamondSquare } from "./diamond-square.js";
import { heightmapHeights } from "./heightmap.js";
import { latticeHeights } from "./lattice.js";

/**
 * The heights that a region starts from, before the coast and erosion shape them. In an endless world they continue
 * exactly into the region's neighbours.
 */
export function sourceHeights(plan: TerrainPlan, coords: RegionCoords): Heights {
  // The level may supply heights: from an agent-based generator, a heightmap, or a coarse grid to subdivide.
  if (plan.swarmHeights) return withExtrapolatedBorder(plan.swarmHeights);
  if (plan.elevationModel) return withExtrapolatedBorder(heightmapHeights(plan, plan.elevationModel));
  if (plan.lattice)
    return withExtrapolatedBorder(latticeHeights(plan.lattice, plan, plan.seed, plan.settings.diamondSquare.roughness));
  const hills = plan.settings.source === "perlin" ? perlinHills : diamondSquareHills;
  if (!plan.settings.endless) return withExtrapolatedBorder(hills(plan, wholeGrid(plan)));
  const withBorder = { firstColumn: -1, lastColumn: plan.columns, firstRow: -1, lastRow: plan.rows };
  return splitOffBorder(hills(plan, toWorldWindow(plan, coords, withBorder)));
}

/** Diamond-square on a lattice of random heights. */
function diamondSquareHills(plan: TerrainPlan, window: GridWindow): Grid {
  const { columns, rows, hillHeight, seed, settings } = plan;
  const { latticeSpacing, roughness } = settings.diamondSquare;
  const latticeKey = createKey(seed, "lattice");
  const cellsPerSquare = nearestPowerOfTwo(Math.max(2, (Math.min(columns, rows) - 1) * latticeSpacing));
  // Hills that stand close together differ less, or their sides would all be cliffs.
  const spread = hillHeight * Math.min(1, 8 * latticeSpacing);
  return diamondSquare(
    {
      key: createKey(seed, "displacement"),
      halvings: 31 - Math.clz32(cellsPerSquare),
      latticeHeight: (column, row) => 0.65 * hillHeight + 0.9 * spread * (randomAt(latticeKey, column, row) - 0.5),
      displacement: 0.45 * spread * roughness,
      roughness,
      endless: settings.endless,
    },
    window,
  );
}

/** Fractal Brownian motion: a sum of octaves of Perlin noise. */
function perlinHills({ columns, rows, hillHeight, seed, settings }: TerrainPlan, window: GridWindow): Grid {
  const { wavelength, octaves, gain } = settings.perlin;
  const key = createKey(seed, "perlin");
  const scale = 1 / (wavelength * (Math.min(columns, rows) - 1));
  return gridFrom(windowSize(window), (column, row) => {
    const noise = fractalNoise(
      key,
      (window.firstColumn + column) * scale,
      (window.firstRow + row) * scale,
      octaves,
      gain,
    );
    return hillHeight * (0.6 + 0.8 * noise);
  });
}
