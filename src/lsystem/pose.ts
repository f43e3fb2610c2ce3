import type { Vector } from "../core/geometry.js";
import { length2, length3, RADIANS_PER_DEGREE } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";

/** An L-system turtle's position and unit axes (heading × left = up), as the first twelve numbers of an array. */
export type Pose = Float64Array;

// The offset of each vector in a pose.
export const POSITION = 0;
export const HEADING = 3;
export const LEFT = 6;
export const UP = 9;
export const POSE_SIZE = 12;

/** At the origin and heading along +y, so that a two-dimensional L-system lies in the xy plane. */
export const INITIAL_POSE: readonly number[] = [0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 1];

/** Rotates one axis toward another, about the third. Each is given by its offset, such as `HEADING`. */
export function turn(pose: Pose, axis: number, toward: number, degrees: number): void {
  const cosine = cos(degrees * RADIANS_PER_DEGREE);
  const sine = sin(degrees * RADIANS_PER_DEGREE);
  for (let offset = 0; offset < 3; offset++) {
    const from = pose[axis + offset];
    pose[axis + offset] = from * cosine + pose[toward + offset] * sine;
    pose[toward + offset] = pose[toward + offset] * cosine - from * sine;
  }
}

export function moveForward(pose: Pose, distance: number): void {
  for (let offset = 0; offset < 3; offset++) pose[POSITION + offset] += pose[HEADING + offset] * distance;
}

/** Rolls until the left axis is horizontal and up is skyward. With a vertical heading, left is horizontal already. */
export function rollLevel(pose: Pose): void {
  const x = pose[HEADING];
  const y = pose[HEADING + 1];
  const z = pose[HEADING + 2];
  const horizontal = length2(x, z);
  if (horizontal < 1e-9) return;
  pose.set([z / horizontal, 0, -x / horizontal, (-y * x) / horizontal, horizontal, (-y * z) / horizontal], LEFT);
}

/** Turns the heading H toward the tropism vector T by strength · |H × T| radians, using Rodrigues' rotation formula. */
export function bendToward(pose: Pose, tropism: Vector, strength: number): void {
  let x = pose[HEADING + 1] * tropism.z - pose[HEADING + 2] * tropism.y;
  let y = pose[HEADING + 2] * tropism.x - pose[HEADING] * tropism.z;
  let z = pose[HEADING] * tropism.y - pose[HEADING + 1] * tropism.x;
  const torque = length3(x, y, z);
  if (torque < 1e-12) return;
  x /= torque;
  y /= torque;
  z /= torque;
  const cosine = cos(strength * torque);
  const sine = sin(strength * torque);
  for (let axis = HEADING; axis <= UP; axis += 3) {
    const a = pose[axis];
    const b = pose[axis + 1];
    const c = pose[axis + 2];
    const along = (x * a + y * b + z * c) * (1 - cosine);
    pose[axis] = a * cosine + (y * c - z * b) * sine + x * along;
    pose[axis + 1] = b * cosine + (z * a - x * c) * sine + y * along;
    pose[axis + 2] = c * cosine + (x * b - y * a) * sine + z * along;
  }
}
