import { distanceBetween, setVector, type Vector } from "../core/geometry.js";
import { cos, sin } from "../core/portable-maths.js";
import { type Agent, type Mover, steerAlong } from "./agent.js";
import { addForce, limit } from "./forces.js";

export interface Flock {
  /** The agent itself may be among them, and is ignored. */
  neighbours: readonly Mover[];
  /** How many of `neighbours` to read, so that one array can be reused. */
  count: number;
  /** Neighbours this far away or further are ignored. */
  radius: number;
  /** A whole number that differs between agents. It picks the way out for one on the same spot as another, or exactly between others. */
  id: number;
}

/** As shares of top speed: pushes that sum to less than the first have cancelled, and the second breaks the tie. */
const BALANCED = 1e-9;
export const NUDGE = 0.1;

/** Away from neighbours, and the harder the closer they are. */
export function separation(agent: Agent, { neighbours, count, radius, id }: Flock, out: Vector): Vector {
  const { position, maxSpeed } = agent;
  let pressing = 0;
  setVector(out, 0, 0, 0);
  for (let index = 0; index < count; index++) {
    const other = neighbours[index];
    const distance = distanceBetween(agent.position, other.position);
    if (other === agent || distance >= radius) continue;
    pressing++;
    if (distance === 0) {
      leaveSpot(out, id, maxSpeed);
      continue;
    }
    const push = (maxSpeed * (1 - distance / radius)) / distance;
    out.x += (position.x - other.position.x) * push;
    out.y += (position.y - other.position.y) * push;
    out.z += (position.z - other.position.z) * push;
  }
  return pressing > 0 ? settlePush(out, id, maxSpeed) : out;
}

/** Adds a level push in a direction that is the agent's own. */
export function leaveSpot(push: Vector, id: number, strength: number): Vector {
  return setVector(push, push.x + strength * sin(id), push.y, push.z + strength * cos(id));
}

/** Limits the neighbours' pushes or, where they cancel exactly, gives the agent a way out from between them. */
function settlePush(push: Vector, id: number, maxSpeed: number): Vector {
  return isBalanced(push.x, push.y, push.z, maxSpeed) ? leaveSpot(push, id, NUDGE * maxSpeed) : limit(push, maxSpeed);
}

export function isBalanced(x: number, y: number, z: number, maxSpeed: number): boolean {
  return Math.abs(x) + Math.abs(y) + Math.abs(z) < BALANCED * maxSpeed;
}

/** Toward the neighbours' mean velocity. */
export function alignment(agent: Agent, flock: Flock, out: Vector): Vector {
  return averageNeighbours(agent, flock, velocityOf, out) ? addForce(out, agent.velocity, -1) : out;
}

/** Toward the neighbours' centre. */
export function cohesion(agent: Agent, flock: Flock, out: Vector): Vector {
  if (!averageNeighbours(agent, flock, positionOf, out)) return out;
  const { x, y, z } = agent.position;
  return steerAlong(agent, out.x - x, out.y - y, out.z - z, agent.maxSpeed, out);
}

/** Writes the mean of one vector over the neighbours in range, and says whether there were any. */
function averageNeighbours(agent: Agent, flock: Flock, vectorOf: (mover: Mover) => Vector, out: Vector): boolean {
  let seen = 0;
  setVector(out, 0, 0, 0);
  for (let index = 0; index < flock.count; index++) {
    const other = flock.neighbours[index];
    if (other === agent || distanceBetween(agent.position, other.position) >= flock.radius) continue;
    addForce(out, vectorOf(other), 1);
    seen++;
  }
  if (seen > 0) setVector(out, out.x / seen, out.y / seen, out.z / seen);
  return seen > 0;
}

function positionOf(mover: Mover): Vector {
  return mover.position;
}

function velocityOf(mover: Mover): Vector {
  return mover.velocity;
}
