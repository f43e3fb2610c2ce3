import { setVector, type Vector } from "../core/geometry.js";
import { length2, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import type { Agent } from "./agent.js";

export interface Context {
  /** The velocity that the agent would take if nothing were in its way. */
  desired: Vector;
  /** From 0 to 1: how much it prefers to keep going as it is, which carries it along a wall without dithering. */
  persistence: number;
  /** How dangerous a level unit direction is, from 0 for clear to 1 for blocked. */
  dangerAlong(x: number, z: number): number;
}

const SLOTS = 16;
/** Slots in order of distance from the desired direction: 0, 1, −1, 2, −2 and so on. */
const ANGLES = Array.from({ length: SLOTS }, (_, slot) => ((slot % 2 ? slot + 1 : -slot) / 2) * (TURN / SLOTS));
const COSINES = Float64Array.from(ANGLES, cos);
const SINES = Float64Array.from(ANGLES, sin);
/** Even straight back is of some interest, so that a dead end has a way out. */
const LEAST_INTEREST = 0.1;

/**
 * Takes the best safe direction of a ring, where summed forces would cancel. The ring is turned to
 * the desired direction, so a clear way is followed exactly. Danger is asked for slot by slot, not
 * written beforehand, because most slots cannot win and probing the ground is the costly part.
 * If every direction is blocked, the agent brakes.
 */
export function steerByContext(agent: Agent, context: Context, out: Vector): Vector {
  const { desired, persistence } = context;
  const { velocity } = agent;
  const speed = length2(desired.x, desired.z);
  const momentum = persistence / (length2(velocity.x, velocity.z) || 1);
  let best = 0;
  let bestX = 0;
  let bestZ = 0;
  for (let slot = 0; slot < SLOTS && speed > 0; slot++) {
    const x = (desired.x * COSINES[slot] + desired.z * SINES[slot]) / speed;
    const z = (desired.z * COSINES[slot] - desired.x * SINES[slot]) / speed;
    const agreement = (1 - persistence) * COSINES[slot] + momentum * (x * velocity.x + z * velocity.z);
    const interest = LEAST_INTEREST + (1 + agreement) / 2;
    if (interest <= best) continue;
    const danger = context.dangerAlong(x, z);
    const score = interest * (1 - danger);
    if (score <= best) continue;
    best = score;
    bestX = x;
    bestZ = z;
    if (slot === 0 && danger === 0) break;
  }
  return setVector(out, bestX * speed - velocity.x, desired.y - velocity.y, bestZ * speed - velocity.z);
}

/**
 * How far one can go along a level unit direction before touching a circle at an offset, or
 * Infinity. From inside, every direction that leads outward is clear.
 */
export function distanceToCircle(x: number, z: number, offsetX: number, offsetZ: number, radius: number): number {
  const ahead = offsetX * x + offsetZ * z;
  const aside = offsetX * z - offsetZ * x;
  if (ahead <= 0 || Math.abs(aside) >= radius) return Infinity;
  return Math.max(0, ahead - Math.sqrt(radius * radius - aside * aside));
}
