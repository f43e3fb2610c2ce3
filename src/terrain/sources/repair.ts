import { clamp } from "../../core/maths.js";
import { boxBlur } from "../blur.js";
import type { Grid } from "../grid.js";

const RELAXATION_PASSES = 40;
/** With more quantisation steps than this between the lowest and the highest value, terraces are too fine to see. */
const MAX_TERRACED_STEPS = 20_000;

/**
 * Fills a heightmap's voids (NaN), except where `isOutside` is 1. It fills breadth first from each void's rim, then
 * smooths the patch by Gauss–Seidel relaxation of Laplace's equation, so that no seam shows.
 */
export function fillVoids({ columns, values }: Grid, isOutside: Uint8Array): void {
  const offsets = [-1, 1, -columns, columns];
  const meanAround = (at: number): number => {
    let [sum, count] = [0, 0];
    for (const offset of offsets) {
      if (Number.isNaN(values[at + offset])) continue;
      sum += values[at + offset];
      count++;
    }
    return sum / count;
  };
  const voids: number[] = [];
  const isQueued = isOutside.slice();
  const enqueue = (at: number): void => {
    if (isQueued[at] || !Number.isNaN(values[at]) || Number.isNaN(meanAround(at))) return;
    isQueued[at] = 1;
    voids.push(at);
  };
  for (let at = 0; at < values.length; at++) enqueue(at);
  for (const at of voids) {
    values[at] = meanAround(at);
    for (const offset of offsets) enqueue(at + offset);
  }
  for (let pass = 0; pass < RELAXATION_PASSES; pass++) for (const at of voids) values[at] = meanAround(at);
}

/**
 * Removes the terraces that quantising heights to multiples of `step` leaves on gentle slopes. It blurs repeatedly, and
 * clamps each value to within half a step of the stored one, so real edges stay sharp. `range` is the highest value
 * minus the lowest.
 */
export function smoothTerraces(grid: Grid, step: number, range: number): void {
  if (step === 0 || range / step > MAX_TERRACED_STEPS) return;
  const { values } = grid;
  const stored = values.slice();
  for (const radius of [16, 8, 8, 4, 4, 2, 2, 1, 1]) {
    boxBlur(grid, radius, radius);
    for (let at = 0; at < values.length; at++)
      values[at] = clamp(values[at], stored[at] - step / 2, stored[at] + step / 2);
  }
}
