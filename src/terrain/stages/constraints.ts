import { length2, lerp, smoothstep } from "../../core/maths.js";
import { createGrid, forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import {
  constrainedVertices,
  type HeightConstraint,
  latticeConstraints,
  pinConstraints,
} from "../height-constraints.js";
import { resizeGrid } from "../resample.js";
import type { StageContext } from "./context.js";
import { fadeAtSeams } from "./fade-at-seams.js";

/**
 * Deforms the ground to pass through the heights that the level requires: its pins (single points) and its lattice (a
 * coarse grid). It runs before erosion, to shape the land, and again afterwards, to be exact.
 */
export function applyHeightConstraints(context: StageContext): void {
  const { plan, region, lockedVertices } = context;
  const { heights } = region;
  const lattice = latticeConstraints(plan);
  const pins = pinConstraints(plan, region.bounds);
  if (plan.lattice) {
    const residuals = Float32Array.from(lattice, (point) => residualAt(heights, point));
    add(heights, resizeGrid({ ...plan.lattice, values: residuals }, plan));
  }
  if (pins.length > 0) add(heights, fadeAtSeams(plan, interpolateResiduals(heights, pins, lattice)));
  for (const [vertex, { height }] of constrainedVertices(plan, [...lattice, ...pins])) {
    heights.values[vertex] = height;
    lockedVertices.add(vertex);
  }
}

/** How far the ground must rise to meet a constraint. */
function residualAt(heights: Grid, { column, row, height }: HeightConstraint): number {
  return height - sampleGrid(heights, column, row);
}

/**
 * Spreads each pin's residual over its radius, by inverse distance weighting (Shepard's method). Lattice points take
 * part with a residual of 0, so the ground at them stays still.
 */
function interpolateResiduals(
  heights: Grid,
  pins: readonly HeightConstraint[],
  lattice: readonly HeightConstraint[],
): Grid {
  const [change, weights, influence] = [createGrid(heights), createGrid(heights).values, createGrid(heights).values];
  const accumulate = (constraint: HeightConstraint, residual: number, addsInfluence: boolean): void => {
    const { radius } = constraint;
    forEachVertex(heights, windowAround(heights, constraint.column, constraint.row, radius), (at, column, row) => {
      const distance = length2(column - constraint.column, row - constraint.row);
      const fade = smoothstep(radius, 0, distance);
      const weight = fade / (distance * distance + 0.01);
      if (weight === 0) return;
      weights[at] += weight;
      change.values[at] = lerp(change.values[at], residual, weight / weights[at]);
      if (addsInfluence) influence[at] = 1 - (1 - influence[at]) * (1 - fade);
    });
  };
  for (const pin of pins) accumulate(pin, residualAt(heights, pin), true);
  for (const point of lattice) accumulate(point, 0, false);
  for (let at = 0; at < influence.length; at++) change.values[at] *= influence[at];
  return change;
}

function add(heights: Grid, change: Grid): void {
  for (let at = 0; at < heights.values.length; at++) heights.values[at] += change.values[at];
}
