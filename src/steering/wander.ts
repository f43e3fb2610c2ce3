import { setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { between, type Random } from "../core/random.js";
import { type Agent, steerAlong } from "./agent.js";

/** The input of `wander`, with one agent's state. */
export interface Wandering {
  /** The agent's wander target on the unit sphere, which each call moves. It may start at zero. */
  point: Vector;
  /** How far ahead the sphere is, in its own radii. Further makes for wider turns. */
  distance: number;
  /** The most that the point moves along each axis in one call. A y of 0 keeps the agent level. */
  jitter: Vector;
  random: Random;
}

/** Reynolds' wander: steers toward a point that takes a random walk on a sphere ahead of the agent. */
export function wander(agent: Agent, { point, distance, jitter, random }: Wandering, out: Vector): Vector {
  const x = point.x + between(random, -jitter.x, jitter.x);
  const y = point.y + between(random, -jitter.y, jitter.y);
  const z = point.z + between(random, -jitter.z, jitter.z);
  const radius = length3(x, y, z) || 1;
  setVector(point, x / radius, y / radius, z / radius);

  const { velocity, maxSpeed } = agent;
  const ahead = distance / (length3(velocity.x, velocity.y, velocity.z) || 1);
  const towardX = velocity.x * ahead + point.x;
  const towardY = velocity.y * ahead + point.y;
  const towardZ = velocity.z * ahead + point.z;
  return steerAlong(agent, towardX, towardY, towardZ, maxSpeed, out);
}
