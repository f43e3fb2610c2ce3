import type { Vector } from "../../core/geometry.js";
import type { Grid } from "../../terrain/grid.js";
import type { Chore } from "../chores.js";

const LINES_PER_STEP = 4;

/** Takes lines in turn from the sun's side. Each inherits the last one's shade, lowered by the sun's slope. */
export function* sweep(tops: Grid, shade: Grid, sun: Vector, cell: number): Chore {
  const alongX = Math.abs(sun.x) > Math.abs(sun.z);
  const [major, minor] = alongX ? [sun.x, sun.z] : [sun.z, sun.x];
  const [lines, length] = alongX ? [tops.columns, tops.rows] : [tops.rows, tops.columns];
  const [lineStep, step] = alongX ? [1, tops.columns] : [tops.columns, 1];
  const towardSun = major > 0 ? lineStep : -lineStep;
  const drop = (cell * Math.max(0, sun.y)) / Math.max(1e-6, Math.abs(major));
  const skew = major === 0 ? 0 : minor / Math.abs(major);
  for (let line = 0; line < lines; line++) {
    const start = (major > 0 ? lines - 1 - line : line) * lineStep;
    if (line === 0) for (let index = 0; index < length; index++) shade.values[start + index * step] = 0;
    else shadeLine(tops.values, shade.values, start, step, length, towardSun, skew, drop);
    if (line % LINES_PER_STEP === 0) yield;
  }
}

function shadeLine(
  tops: Float32Array,
  shade: Float32Array,
  start: number,
  step: number,
  length: number,
  towardSun: number,
  skew: number,
  drop: number,
): void {
  const aside = skew > 0 ? step : -step;
  const edge = skew > 0 ? length - 1 : 0;
  const share = Math.abs(skew);
  for (let index = 0, at = start; index < length; index++, at += step) {
    const straight = at + towardSun;
    const slanted = index === edge ? straight : straight + aside;
    const blocked =
      (1 - share) * Math.max(tops[straight], shade[straight]) + share * Math.max(tops[slanted], shade[slanted]);
    shade[at] = blocked - drop;
  }
}
