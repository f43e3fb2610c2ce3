import type { Vector } from "../../core/geometry.js";
import type { Grid } from "../../terrain/grid.js";
import type { FrameTask } from "../frame-tasks.js";

const LINES_PER_YIELD = 4;

/**
 * Finds the height below which the sun is hidden, for each texel of a heightfield of occluders. It visits rows or
 * columns in turn from the sun's side, and each inherits the last one's shadow, lowered by the sun's slope. `sun` is
 * the direction to the sun.
 */
export function* sweepShadowHeights(occluders: Grid, shadowHeights: Grid, sun: Vector, texelSize: number): FrameTask {
  const alongX = Math.abs(sun.x) > Math.abs(sun.z);
  const [major, minor] = alongX ? [sun.x, sun.z] : [sun.z, sun.x];
  const [lines, length] = alongX ? [occluders.columns, occluders.rows] : [occluders.rows, occluders.columns];
  const [lineStride, stride] = alongX ? [1, occluders.columns] : [occluders.columns, 1];
  const towardSun = major > 0 ? lineStride : -lineStride;
  const drop = (texelSize * Math.max(0, sun.y)) / Math.max(1e-6, Math.abs(major));
  const skew = major === 0 ? 0 : minor / Math.abs(major);
  for (let line = 0; line < lines; line++) {
    const start = (major > 0 ? lines - 1 - line : line) * lineStride;
    if (line === 0) for (let index = 0; index < length; index++) shadowHeights.values[start + index * stride] = 0;
    else sweepLine(occluders.values, shadowHeights.values, start, stride, length, towardSun, skew, drop);
    if (line % LINES_PER_YIELD === 0) yield;
  }
}

function sweepLine(
  occluders: Float32Array,
  shadowHeights: Float32Array,
  start: number,
  stride: number,
  length: number,
  towardSun: number,
  skew: number,
  drop: number,
): void {
  const sideStep = skew > 0 ? stride : -stride;
  const edge = skew > 0 ? length - 1 : 0;
  const share = Math.abs(skew);
  for (let index = 0, texel = start; index < length; index++, texel += stride) {
    const straight = texel + towardSun;
    const slanted = index === edge ? straight : straight + sideStep;
    const blocked =
      (1 - share) * Math.max(occluders[straight], shadowHeights[straight]) +
      share * Math.max(occluders[slanted], shadowHeights[slanted]);
    shadowHeights[texel] = blocked - drop;
  }
}
