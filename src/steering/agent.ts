import { setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";

/** Anything with a place and a velocity. */
export interface Mover {
  readonly position: Vector;
  readonly velocity: Vector;
}

/** Whatever is steered. Any object with these fields will do. */
export interface Agent extends Mover {
  readonly maxSpeed: number;
}

/**
 * The one signature of every behaviour: it writes a force into `out` and returns it. As in Reynolds'
 * model, the force is the velocity that the agent wants less the velocity that it has.
 */
export type Behaviour<Goal> = (agent: Agent, goal: Goal, out: Vector) => Vector;

/** The force that would send an agent along a direction of any length at `speed`. With no direction, it brakes. */
export function steerAlong(agent: Agent, x: number, y: number, z: number, speed: number, out: Vector): Vector {
  const length = length3(x, y, z);
  const scale = length > 0 ? speed / length : 0;
  const { velocity } = agent;
  return setVector(out, x * scale - velocity.x, y * scale - velocity.y, z * scale - velocity.z);
}
