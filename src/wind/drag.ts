import type { Vector } from "../core/geometry.js";
import { GRAVITY } from "../core/world.js";

/** The drag, per second, of a thing that sinks through still air at this speed. */
export function dragOf(fallSpeed: number): number {
  return GRAVITY / fallSpeed;
}

/**
 * The one drag law, along one axis: the velocity after `seconds` in air that moves at `wind`.
 * It is implicit, so a step of any length is stable and ends at the same terminal speed.
 */
export function dragged(velocity: number, wind: number, gravity: number, drag: number, seconds: number): number {
  return (velocity + seconds * (gravity + drag * wind)) / (1 + seconds * drag);
}

/** A cannon-es body will do. */
export interface Pushable {
  readonly mass: number;
  readonly velocity: Vector;
  readonly force: Vector;
}

/** Adds the force that makes a physics engine, which adds `gravity` itself, follow the drag law over its next step. */
export function pushByWind(body: Pushable, wind: Vector, drag: number, gravity: Vector, seconds: number): void {
  const { mass, velocity, force } = body;
  force.x += mass * ((dragged(velocity.x, wind.x, gravity.x, drag, seconds) - velocity.x) / seconds - gravity.x);
  force.y += mass * ((dragged(velocity.y, wind.y, gravity.y, drag, seconds) - velocity.y) / seconds - gravity.y);
  force.z += mass * ((dragged(velocity.z, wind.z, gravity.z, drag, seconds) - velocity.z) / seconds - gravity.z);
}
