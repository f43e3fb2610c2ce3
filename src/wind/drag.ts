import type { Vector } from "../core/geometry.js";
import { GRAVITY } from "../core/world.js";

/** The linear drag coefficient, per second, of an object whose terminal speed in still air is `fallSpeed`. */
export function dragForFallSpeed(fallSpeed: number): number {
  return GRAVITY / fallSpeed;
}

/**
 * The velocity along one axis after `seconds` of linear drag: acceleration = gravity + drag × (wind − velocity). It
 * integrates by backward (implicit) Euler, so a step of any length is stable and gives the same terminal speed.
 */
export function velocityAfterDrag(
  velocity: number,
  wind: number,
  gravity: number,
  drag: number,
  seconds: number,
): number {
  return (velocity + seconds * (gravity + drag * wind)) / (1 + seconds * drag);
}

/** The parts of a rigid body that the wind needs. A cannon-es body has them. */
export interface WindBody {
  readonly mass: number;
  readonly velocity: Vector;
  readonly force: Vector;
}

/**
 * Adds the force that makes the body's next step match `velocityAfterDrag`. Gravity is left out of the force, since the
 * physics engine adds that itself.
 */
export function applyWindForce(body: WindBody, wind: Vector, drag: number, gravity: Vector, seconds: number): void {
  const { mass, velocity, force } = body;
  force.x +=
    mass * ((velocityAfterDrag(velocity.x, wind.x, gravity.x, drag, seconds) - velocity.x) / seconds - gravity.x);
  force.y +=
    mass * ((velocityAfterDrag(velocity.y, wind.y, gravity.y, drag, seconds) - velocity.y) / seconds - gravity.y);
  force.z +=
    mass * ((velocityAfterDrag(velocity.z, wind.z, gravity.z, drag, seconds) - velocity.z) / seconds - gravity.z);
}
