import type { Grid } from "./grid.js";

/** Smooths a grid in place with a 1-2-1 (binomial) kernel along both axes. */
export function blur({ columns, rows, values }: Grid, passes = 1): void {
  const above = new Float32Array(columns);
  for (let pass = 0; pass < passes; pass++) {
    for (let start = 0; start < values.length; start += columns) {
      for (let at = start, end = start + columns - 1, before = values[at]; at <= end; at++) {
        const here = values[at];
        values[at] = 0.25 * (before + 2 * here + values[at < end ? at + 1 : at]);
        before = here;
      }
    }
    above.set(values.subarray(0, columns));
    for (let row = 0, at = 0; row < rows; row++) {
      const below = row + 1 < rows ? columns : 0;
      for (let column = 0; column < columns; column++, at++) {
        const here = values[at];
        values[at] = 0.25 * (above[column] + 2 * here + values[at + below]);
        above[column] = here;
      }
    }
  }
}

/**
 * A separable box blur, in place, with radii in cells. It uses prefix sums, so the cost does not depend on the radii.
 */
export function boxBlur({ columns, rows, values }: Grid, radiusX: number, radiusZ: number): void {
  const sums = new Float64Array(Math.max(columns, rows) + 1);
  if (radiusX > 0) for (let row = 0; row < rows; row++) averageLine(values, row * columns, 1, columns, radiusX, sums);
  if (radiusZ > 0)
    for (let column = 0; column < columns; column++) averageLine(values, column, columns, rows, radiusZ, sums);
}

/** The window narrows toward each end and stays centred, so that an even slope is left as it is. */
function averageLine(
  values: Float32Array,
  start: number,
  step: number,
  count: number,
  radius: number,
  sums: Float64Array,
): void {
  for (let n = 0; n < count; n++) sums[n + 1] = sums[n] + values[start + n * step];
  for (let n = 0; n < count; n++) {
    const halfWidth = Math.min(radius, n, count - 1 - n);
    values[start + n * step] = (sums[n + halfWidth + 1] - sums[n - halfWidth]) / (2 * halfWidth + 1);
  }
}
