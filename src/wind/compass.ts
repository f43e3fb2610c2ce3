import type { Point } from "../core/geometry.js";
import { RADIANS_PER_DEGREE } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";

/**
 * The unit vector along which a wind blows, given the compass bearing that it comes from, in degrees. `north` is the
 * sign of z to the north.
 */
export function downwind(bearing: number, north: 1 | -1, out: Point = { x: 0, z: 0 }): Point {
  out.x = -sin(bearing * RADIANS_PER_DEGREE);
  out.z = -cos(bearing * RADIANS_PER_DEGREE) * north;
  return out;
}
