import { createKey } from "../../core/hash.js";
import { nearestPowerOfTwo } from "../../core/maths.js";
import { type Grid, type GridSize, wholeGrid } from "../grid.js";
import { resizeGrid } from "../resample.js";
import { diamondSquare } from "./diamond-square.js";

/**
 * Runs diamond-square from a lattice (a coarse grid of heights) that the level gives. It subdivides by a power of two,
 * then resamples the result to `size`.
 */
export function latticeHeights(lattice: Grid, size: GridSize, seed: string, roughness: number): Grid {
  const cellsPerSquare = nearestPowerOfTwo(
    Math.min((size.columns - 1) / (lattice.columns - 1), (size.rows - 1) / (lattice.rows - 1)),
  );
  const heights = diamondSquare(
    {
      key: createKey(seed, "displacement"),
      halvings: 31 - Math.clz32(cellsPerSquare),
      latticeHeight: (column, row) => lattice.values[row * lattice.columns + column],
      displacement: roughness * meanNeighbourDifference(lattice),
      roughness,
      endless: false,
    },
    wholeGrid({ columns: (lattice.columns - 1) * cellsPerSquare + 1, rows: (lattice.rows - 1) * cellsPerSquare + 1 }),
  );
  return resizeGrid(heights, size);
}

/** Scales the displacement, so that the noise is in proportion to the lattice's own slopes. */
function meanNeighbourDifference({ columns, rows, values }: Grid): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) {
    if (at % columns > 0) sum += Math.abs(values[at] - values[at - 1]);
    if (at >= columns) sum += Math.abs(values[at] - values[at - columns]);
  }
  return sum / (2 * values.length - columns - rows);
}
