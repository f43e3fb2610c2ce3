import { clamp } from "../../core/maths.js";
import type { Grid } from "../grid.js";
import { boxBlur } from "../resample.js";

const RELAXING_PASSES = 40;
/** With this many steps between the lowest and the highest value, terraces are too fine to see. */
const SMOOTH_ENOUGH = 20_000;

/** Fills each NaN that is not outside, from its rim inward, then relaxes the patch so that no seam shows. */
export function fillVoids({ columns, values }: Grid, isOutside: Uint8Array): void {
  const sides = [-1, 1, -columns, columns];
  const meanAround = (at: number): number => {
    let [sum, count] = [0, 0];
    for (const side of sides) {
      if (Number.isNaN(values[at + side])) continue;
      sum += values[at + side];
      count++;
    }
    return sum / count;
  };
  const patch: number[] = [];
  const listed = isOutside.slice();
  const list = (at: number): void => {
    if (listed[at] || !Number.isNaN(values[at]) || Number.isNaN(meanAround(at))) return;
    listed[at] = 1;
    patch.push(at);
  };
  for (let at = 0; at < values.length; at++) list(at);
  for (const at of patch) {
    values[at] = meanAround(at);
    for (const side of sides) list(at + side);
  }
  for (let pass = 0; pass < RELAXING_PASSES; pass++) for (const at of patch) values[at] = meanAround(at);
}

/**
 * Rounding to whole steps turns a gentle slope into stairs. This smooths as far as it can while each
 * value still rounds to what the file holds, so real edges stay sharp.
 */
export function smoothTerraces(grid: Grid, step: number, range: number): void {
  if (step === 0 || range / step > SMOOTH_ENOUGH) return;
  const { values } = grid;
  const stored = values.slice();
  for (const radius of [16, 8, 8, 4, 4, 2, 2, 1, 1]) {
    boxBlur(grid, radius, radius);
    for (let at = 0; at < values.length; at++)
      values[at] = clamp(values[at], stored[at] - step / 2, stored[at] + step / 2);
  }
}
