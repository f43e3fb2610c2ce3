import { setVector, type Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { Agent } from "./agent.js";

/** An upright cylinder. */
export interface Obstacle {
  x: number;
  z: number;
  radius: number;
}

/** The input of `avoidObstacles`. */
export interface ObstaclesAhead {
  obstacles: readonly Obstacle[];
  /** How many of `obstacles` to read, so that one array can be reused. */
  count: number;
  /** The gap to keep from each obstacle. */
  clearance: number;
  /** Seconds of travel to look ahead. */
  lookAhead: number;
}

/**
 * Reynolds' obstacle avoidance: steers sideways from the first obstacle in the agent's path, harder the nearer it is.
 * The agent turns right for an obstacle that is dead ahead.
 */
export function avoidObstacles(agent: Agent, ahead: ObstaclesAhead, out: Vector): Vector {
  const { position, velocity, maxSpeed } = agent;
  const speed = length2(velocity.x, velocity.z);
  const range = speed * ahead.lookAhead;
  let nearest = range;
  let side = 0; // 1 to turn right, −1 to turn left
  for (let index = 0; index < ahead.count && speed > 0; index++) {
    const { x, z, radius } = ahead.obstacles[index];
    const paddedRadius = radius + ahead.clearance;
    // The obstacle's centre in the agent's frame: metres ahead, and metres to the right.
    const along = ((x - position.x) * velocity.x + (z - position.z) * velocity.z) / speed;
    const right = ((x - position.x) * velocity.z - (z - position.z) * velocity.x) / speed;
    if (along < 0 || Math.abs(right) >= paddedRadius) continue;
    const distance = Math.max(0, along - Math.sqrt(paddedRadius * paddedRadius - right * right));
    if (distance >= nearest) continue;
    nearest = distance;
    side = right > 0 ? -1 : 1;
  }
  if (side === 0) return setVector(out, 0, 0, 0);
  const push = (side * maxSpeed * (1 - nearest / range)) / speed;
  return setVector(out, push * velocity.z, 0, -push * velocity.x);
}
