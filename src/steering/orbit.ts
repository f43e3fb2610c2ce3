import type { Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { type Agent, steerAlong } from "./agent.js";

/** The input of `orbit`: a horizontal circle, and which way to go round it. */
export interface Orbit {
  centre: Vector;
  radius: number;
  /** Seen from above, with +x east and +z north. */
  clockwise: boolean;
}

/** How sharply an agent cuts back to the circle: at 45° when it is a quarter of the radius off. */
const RADIAL_GAIN = 4;

/** Steers round a horizontal circle, spiralling onto it from anywhere. */
export function orbit(agent: Agent, { centre, radius, clockwise }: Orbit, out: Vector): Vector {
  const x = agent.position.x - centre.x;
  const z = agent.position.z - centre.z;
  const distance = length2(x, z);
  const outwardX = distance > 0 ? x / distance : 1;
  const outwardZ = distance > 0 ? z / distance : 0;
  const tangential = clockwise ? radius : -radius;
  const radial = RADIAL_GAIN * (radius - distance);
  const towardX = outwardZ * tangential + outwardX * radial;
  const towardZ = outwardZ * radial - outwardX * tangential;
  return steerAlong(agent, towardX, centre.y - agent.position.y, towardZ, agent.maxSpeed, out);
}
