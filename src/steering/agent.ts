import { setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";

/** Anything with a position and a velocity. */
export interface Mover {
  readonly position: Vector;
  readonly velocity: Vector;
}

/** Whatever is steered. Any object with these fields will do. */
export interface Agent extends Mover {
  readonly maxSpeed: number;
}

/**
 * The signature of every steering behaviour: it writes a force into `out` and returns `out`. As in Reynolds' "Steering
 * Behaviors for Autonomous Characters" (1999), the force is the desired velocity minus the current one.
 */
export type Behaviour<Goal> = (agent: Agent, goal: Goal, out: Vector) => Vector;

/**
 * The steering force toward a velocity of `speed` along (x, y, z), which need not be a unit vector. A zero direction
 * makes the agent brake.
 */
export function steerAlong(agent: Agent, x: number, y: number, z: number, speed: number, out: Vector): Vector {
  const length = length3(x, y, z);
  const scale = length > 0 ? speed / length : 0;
  const { velocity } = agent;
  return setVector(out, x * scale - velocity.x, y * scale - velocity.y, z * scale - velocity.z);
}
