import { length2, lerp, smoothstep } from "../../core/maths.js";
import { claimVertices, type Given, latticePoints, pinsWithin } from "../given-heights.js";
import { createGrid, forEachVertex, type Grid, sampleGrid, windowAround } from "../grid.js";
import { stretch } from "../resample.js";
import { fadeAtSeams } from "../seams.js";
import type { Draft } from "./draft.js";

/** Bends the ground to pass through every given height. It runs before erosion, to shape the land, and again after. */
export function meetGivenHeights(draft: Draft): void {
  const { plan, region, fixed } = draft;
  const { heights } = region;
  const lattice = latticePoints(plan);
  const pins = pinsWithin(plan, region.bounds);
  if (plan.lattice) {
    const misses = Float32Array.from(lattice, (point) => missAt(heights, point));
    add(heights, stretch({ ...plan.lattice, values: misses }, plan));
  }
  if (pins.length > 0) add(heights, fadeAtSeams(plan, blendMisses(heights, pins, lattice)));
  for (const [vertex, { height }] of claimVertices(plan, [...lattice, ...pins])) {
    heights.values[vertex] = height;
    fixed.add(vertex);
  }
}

function missAt(heights: Grid, { column, row, height }: Given): number {
  return height - sampleGrid(heights, column, row);
}

/** Each pin's miss, fading over its radius. Where they overlap the nearest counts most, and lattice points hold still. */
function blendMisses(heights: Grid, pins: readonly Given[], lattice: readonly Given[]): Grid {
  const [change, weights, hold] = [createGrid(heights), createGrid(heights).values, createGrid(heights).values];
  const spread = (given: Given, miss: number, pulls: boolean): void => {
    const { reach } = given;
    forEachVertex(heights, windowAround(heights, given.column, given.row, reach), (at, column, row) => {
      const distance = length2(column - given.column, row - given.row);
      const fade = smoothstep(reach, 0, distance);
      const weight = fade / (distance * distance + 0.01);
      if (weight === 0) return;
      weights[at] += weight;
      change.values[at] = lerp(change.values[at], miss, weight / weights[at]);
      if (pulls) hold[at] = 1 - (1 - hold[at]) * (1 - fade);
    });
  };
  for (const pin of pins) spread(pin, missAt(heights, pin), true);
  for (const point of lattice) spread(point, 0, false);
  for (let at = 0; at < hold.length; at++) change.values[at] *= hold[at];
  return change;
}

function add(heights: Grid, change: Grid): void {
  for (let at = 0; at < heights.values.length; at++) heights.values[at] += change.values[at];
}
