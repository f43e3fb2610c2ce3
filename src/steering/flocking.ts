import { distanceBetween, setVector, type Vector } from "../core/geometry.js";
import { cos, sin } from "../core/portable-maths.js";
import { type Agent, type Mover, steerAlong } from "./agent.js";
import { addForce, limit } from "./forces.js";

/** One agent's neighbours: the input of Reynolds' three flocking rules, `separation`, `alignment` and `cohesion`. */
export interface Flock {
  /** The agent itself may be among them, and is ignored. */
  neighbours: readonly Mover[];
  /** How many of `neighbours` to read, so that one array can be reused. */
  count: number;
  /** Neighbours this far away or further are ignored. */
  radius: number;
  /**
   * A whole number that differs between agents. It picks the direction in which `separation` pushes an agent that is on
   * the same spot as another, or exactly between others.
   */
  id: number;
}

/** Separation pushes have cancelled out if their sum is below this fraction of top speed. */
const BALANCE_TOLERANCE = 1e-9;
/** The push that frees an agent whose pushes have cancelled out, as a fraction of top speed. */
export const TIE_BREAK_STRENGTH = 0.1;

/** Steers away from neighbours, harder the closer they are. */
export function separation(agent: Agent, { neighbours, count, radius, id }: Flock, out: Vector): Vector {
  const { position, maxSpeed } = agent;
  let inRange = 0;
  setVector(out, 0, 0, 0);
  for (let index = 0; index < count; index++) {
    const other = neighbours[index];
    const distance = distanceBetween(agent.position, other.position);
    if (other === agent || distance >= radius) continue;
    inRange++;
    if (distance === 0) {
      addTieBreak(out, id, maxSpeed);
      continue;
    }
    const push = (maxSpeed * (1 - distance / radius)) / distance;
    out.x += (position.x - other.position.x) * push;
    out.y += (position.y - other.position.y) * push;
    out.z += (position.z - other.position.z) * push;
  }
  return inRange > 0 ? limitOrBreakTie(out, id, maxSpeed) : out;
}

/** Adds a horizontal push in a direction that depends on `id`, so that agents in the same situation part. */
export function addTieBreak(push: Vector, id: number, strength: number): Vector {
  return setVector(push, push.x + strength * sin(id), push.y, push.z + strength * cos(id));
}

/** Limits the summed push to `maxSpeed` or, if its parts cancel out, adds a tie-breaking push. */
function limitOrBreakTie(push: Vector, id: number, maxSpeed: number): Vector {
  return isBalanced(push.x, push.y, push.z, maxSpeed)
    ? addTieBreak(push, id, TIE_BREAK_STRENGTH * maxSpeed)
    : limit(push, maxSpeed);
}

/** Whether a sum of separation pushes has cancelled out. */
export function isBalanced(x: number, y: number, z: number, maxSpeed: number): boolean {
  return Math.abs(x) + Math.abs(y) + Math.abs(z) < BALANCE_TOLERANCE * maxSpeed;
}

/** Steers toward the neighbours' mean velocity. */
export function alignment(agent: Agent, flock: Flock, out: Vector): Vector {
  return averageNeighbours(agent, flock, velocityOf, out) ? addForce(out, agent.velocity, -1) : out;
}

/** Steers toward the neighbours' centre. */
export function cohesion(agent: Agent, flock: Flock, out: Vector): Vector {
  if (!averageNeighbours(agent, flock, positionOf, out)) return out;
  const { x, y, z } = agent.position;
  return steerAlong(agent, out.x - x, out.y - y, out.z - z, agent.maxSpeed, out);
}

/** Writes the mean of one vector over the neighbours in range, and says whether there were any. */
function averageNeighbours(agent: Agent, flock: Flock, vectorOf: (mover: Mover) => Vector, out: Vector): boolean {
  let inRange = 0;
  setVector(out, 0, 0, 0);
  for (let index = 0; index < flock.count; index++) {
    const other = flock.neighbours[index];
    if (other === agent || distanceBetween(agent.position, other.position) >= flock.radius) continue;
    addForce(out, vectorOf(other), 1);
    inRange++;
  }
  if (inRange > 0) setVector(out, out.x / inRange, out.y / inRange, out.z / inRange);
  return inRange > 0;
}

function positionOf(mover: Mover): Vector {
  return mover.position;
}

function velocityOf(mover: Mover): Vector {
  return mover.velocity;
}
