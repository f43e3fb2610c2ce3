import type { Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { type Agent, steerAlong } from "./agent.js";

/** The input of `arrive`. */
export interface Arrival {
  target: Vector;
  /** Braking begins this far from the target. */
  slowingRadius: number;
}

/** Steers toward a point at top speed. */
export function seek(agent: Agent, target: Vector, out: Vector): Vector {
  const { x, y, z } = agent.position;
  return steerAlong(agent, target.x - x, target.y - y, target.z - z, agent.maxSpeed, out);
}

/** Steers away from a point at top speed. An agent exactly on the point leaves along +x. */
export function flee(agent: Agent, threat: Vector, out: Vector): Vector {
  const x = agent.position.x - threat.x;
  const y = agent.position.y - threat.y;
  const z = agent.position.z - threat.z;
  return steerAlong(agent, x === 0 && y === 0 && z === 0 ? 1 : x, y, z, agent.maxSpeed, out);
}

/** Steers toward a point, slowing to a stop on it. */
export function arrive(agent: Agent, { target, slowingRadius }: Arrival, out: Vector): Vector {
  const x = target.x - agent.position.x;
  const y = target.y - agent.position.y;
  const z = target.z - agent.position.z;
  const distance = length3(x, y, z);
  const speedFraction = distance < slowingRadius ? distance / slowingRadius : 1;
  return steerAlong(agent, x, y, z, agent.maxSpeed * speedFraction, out);
}
