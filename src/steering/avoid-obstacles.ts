import { setVector, type Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { Agent } from "./agent.js";

/** An upright cylinder. */
export interface Obstacle {
  x: number;
  z: number;
  radius: number;
}

export interface ObstaclesAhead {
  obstacles: readonly Obstacle[];
  /** How many of `obstacles` to read, so that one array can be reused. */
  count: number;
  /** The room to leave round each. */
  clearance: number;
  /** Seconds of travel to look ahead. */
  lookAhead: number;
}

/** Sideways from the first obstacle along the velocity, and the harder the nearer it is. Dead ahead, it turns right. */
export function avoidObstacles(agent: Agent, ahead: ObstaclesAhead, out: Vector): Vector {
  const { position, velocity, maxSpeed } = agent;
  const speed = length2(velocity.x, velocity.z);
  const reach = speed * ahead.lookAhead;
  let nearest = reach;
  let side = 0;
  for (let index = 0; index < ahead.count && speed > 0; index++) {
    const { x, z, radius } = ahead.obstacles[index];
    const room = radius + ahead.clearance;
    const along = ((x - position.x) * velocity.x + (z - position.z) * velocity.z) / speed;
    const right = ((x - position.x) * velocity.z - (z - position.z) * velocity.x) / speed;
    if (along < 0 || Math.abs(right) >= room) continue;
    const distance = Math.max(0, along - Math.sqrt(room * room - right * right));
    if (distance >= nearest) continue;
    nearest = distance;
    side = right > 0 ? -1 : 1;
  }
  if (side === 0) return setVector(out, 0, 0, 0);
  const push = (side * maxSpeed * (1 - nearest / reach)) / speed;
  return setVector(out, push * velocity.z, 0, -push * velocity.x);
}
