import type { Point } from "../../core/geometry.js";
import { SpatialGrid } from "../../core/spatial-grid.js";

/** A rectangle from (0, 0), in metres. */
export interface Plot {
  readonly width: number;
  readonly depth: number;
}

export interface StandMeasures {
  readonly trees: number;
  /** The mean distance from a tree to the nearest other, in metres. */
  readonly meanNearest: number;
  /** Clark–Evans R with Donnelly's edge correction. Above 1 is regular, and below 1 clustered. */
  readonly clarkEvans: number;
  /** Ripley's L(r) − r with translation weights, at each of the radii. Above 0 is clustered at that scale. */
  readonly radii: readonly number[];
  readonly lMinusR: readonly number[];
}

const USUAL_RADII = 40;
/** Surveys are rounded, so pairs are often exactly r apart. They count, whichever way their last bit fell. */
const TIE = 1 + 1e-9;

/** The radii must be in rising order. */
export function measurePlot(
  points: readonly Point[],
  plot: Plot,
  radii: readonly number[] = usualRadii(points.length, plot),
): StandMeasures {
  const trees = points.length;
  const meanNearest = meanNearestOf(points, plot);
  const perimeter = 2 * (plot.width + plot.depth);
  const expected = 0.5 * spacingOf(trees, plot) + ((0.0514 + 0.0412 / Math.sqrt(trees)) * perimeter) / trees;
  return {
    trees,
    meanNearest,
    clarkEvans: meanNearest / expected,
    radii,
    lMinusR: radii.length > 0 ? lMinusROf(points, plot, radii) : [],
  };
}

function meanNearestOf(points: readonly Point[], plot: Plot): number {
  const spacing = spacingOf(points.length, plot);
  const grid = gridOf(points, spacing);
  let sum = 0;
  for (const { x, z } of points) {
    // From small, so that a tight clump is not searched whole for each of its trees.
    let reach = spacing / 16;
    let count = 0;
    for (; count < 2; reach *= 2) count = grid.search(x, z, reach);
    // The nearest is the tree itself.
    sum += Math.sqrt(grid.squaredDistances.subarray(0, count).sort()[1]);
  }
  return sum / points.length;
}

function lMinusROf(points: readonly Point[], { width, depth }: Plot, radii: readonly number[]): number[] {
  const furthest = radii[radii.length - 1] * TIE;
  const grid = gridOf(points, furthest / 2 || 1);
  const squares = radii.map((radius) => radius * radius * TIE);
  const weights = new Float64Array(radii.length);
  for (const [index, { x, z }] of points.entries()) {
    for (let near = grid.search(x, z, furthest) - 1; near >= 0; near--) {
      if (grid.found[near] <= index) continue;
      const other = points[grid.found[near]];
      // The share of the plot in which a pair with this offset could have been seen.
      const seen = (1 - Math.abs(other.x - x) / width) * (1 - Math.abs(other.z - z) / depth);
      weights[firstAtLeast(squares, grid.squaredDistances[near])] += 2 / seen;
    }
  }
  const perPair = (width * depth) / (points.length * (points.length - 1));
  let sum = 0;
  return radii.map((radius, index) => {
    sum += weights[index];
    return Math.sqrt((perPair * sum) / Math.PI) - radius;
  });
}

/** The side of the square that each tree would have to itself. */
export function spacingOf(count: number, { width, depth }: Plot): number {
  return Math.sqrt((width * depth) / count);
}

/** In spacings: three, or a third of the shorter side, beyond which few pairs are seen. */
export function furthestRadiusOf(count: number, plot: Plot): number {
  return Math.min(3, Math.min(plot.width, plot.depth) / spacingOf(count, plot) / 3);
}

function usualRadii(count: number, plot: Plot): number[] {
  const furthest = furthestRadiusOf(count, plot) * spacingOf(count, plot);
  return Array.from({ length: USUAL_RADII }, (_, step) => (furthest * (step + 1)) / USUAL_RADII);
}

function gridOf(points: readonly Point[], cell: number): SpatialGrid {
  const grid = new SpatialGrid(cell);
  for (const [index, { x, z }] of points.entries()) grid.insert(index, x, z);
  return grid;
}

function firstAtLeast(rising: readonly number[], value: number): number {
  let index = rising.length - 1;
  while (index > 0 && rising[index - 1] >= value) index--;
  return index;
}
