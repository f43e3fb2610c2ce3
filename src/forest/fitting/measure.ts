import type { Point } from "../../core/geometry.js";
import { SpatialGrid } from "../../core/spatial-grid.js";

/** A rectangle from (0, 0), in metres. */
export interface Plot {
  readonly width: number;
  readonly depth: number;
}

/** Point-pattern statistics of the trees on a plot. */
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

const DEFAULT_RADIUS_COUNT = 40;
/** Surveys are rounded, so pairs are often exactly r apart. This factor counts them, whatever the rounding error. */
const TIE_TOLERANCE = 1 + 1e-9;

/** The radii must be in rising order. */
export function measurePlot(
  points: readonly Point[],
  plot: Plot,
  radii: readonly number[] = defaultRadii(points.length, plot),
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
    // The search starts small, so that a tight clump is not searched whole for each of its trees.
    let reach = spacing / 16;
    let count = 0;
    for (; count < 2; reach *= 2) count = grid.search(x, z, reach);
    // The nearest is the tree itself.
    sum += Math.sqrt(grid.squaredDistances.subarray(0, count).sort()[1]);
  }
  return sum / points.length;
}

function lMinusROf(points: readonly Point[], { width, depth }: Plot, radii: readonly number[]): number[] {
  const maxRadius = radii[radii.length - 1] * TIE_TOLERANCE;
  const grid = gridOf(points, maxRadius / 2 || 1);
  const squaredRadii = radii.map((radius) => radius * radius * TIE_TOLERANCE);
  const weights = new Float64Array(radii.length);
  for (const [index, { x, z }] of points.entries()) {
    for (let near = grid.search(x, z, maxRadius) - 1; near >= 0; near--) {
      if (grid.found[near] <= index) continue;
      const other = points[grid.found[near]];
      // The share of the plot in which a pair with this offset could have been seen.
      const visibleShare = (1 - Math.abs(other.x - x) / width) * (1 - Math.abs(other.z - z) / depth);
      weights[firstAtLeast(squaredRadii, grid.squaredDistances[near])] += 2 / visibleShare;
    }
  }
  const perPair = (width * depth) / (points.length * (points.length - 1));
  let sum = 0;
  return radii.map((radius, index) => {
    sum += weights[index];
    return Math.sqrt((perPair * sum) / Math.PI) - radius;
  });
}

/** The mean spacing in metres: the side of the square that each tree would have to itself. */
export function spacingOf(count: number, { width, depth }: Plot): number {
  return Math.sqrt((width * depth) / count);
}

/** The largest radius worth measuring, in mean spacings: 3, or a third of the shorter side if that is less. */
export function maxRadiusOf(count: number, plot: Plot): number {
  return Math.min(3, Math.min(plot.width, plot.depth) / spacingOf(count, plot) / 3);
}

function defaultRadii(count: number, plot: Plot): number[] {
  const maxRadius = maxRadiusOf(count, plot) * spacingOf(count, plot);
  return Array.from({ length: DEFAULT_RADIUS_COUNT }, (_, step) => (maxRadius * (step + 1)) / DEFAULT_RADIUS_COUNT);
}

function gridOf(points: readonly Point[], cellSize: number): SpatialGrid {
  const grid = new SpatialGrid(cellSize);
  for (const [index, { x, z }] of points.entries()) grid.insert(index, x, z);
  return grid;
}

/** The index of the first number that is at least `value`, or else the last index. */
function firstAtLeast(ascending: readonly number[], value: number): number {
  let index = ascending.length - 1;
  while (index > 0 && ascending[index - 1] >= value) index--;
  return index;
}
