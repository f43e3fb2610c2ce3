import { distanceBetween, setVector, type Vector } from "../core/geometry.js";
import type { Agent, Mover } from "./agent.js";
import { flee, seek } from "./seek.js";

export interface Chase {
  other: Mover;
  /** The most seconds ahead that the other's place is foreseen. */
  lookAhead: number;
}

/** Toward where another will be by the time that the agent could get to where it is. */
export function pursue(agent: Agent, chase: Chase, out: Vector): Vector {
  return seek(agent, foresee(agent, chase, out), out);
}

/** Away from that same place. */
export function evade(agent: Agent, chase: Chase, out: Vector): Vector {
  return flee(agent, foresee(agent, chase, out), out);
}

function foresee(agent: Agent, { other: { position, velocity }, lookAhead }: Chase, out: Vector): Vector {
  const distance = distanceBetween(agent.position, position);
  const toward =
    velocity.x * (agent.position.x - position.x) +
    velocity.y * (agent.position.y - position.y) +
    velocity.z * (agent.position.z - position.z);
  // Counting the other's own approach keeps the place from being foreseen on the far side of the agent.
  const closing = agent.maxSpeed + Math.max(0, toward / (distance || 1));
  const seconds = closing > 0 ? Math.min(lookAhead, distance / closing) : 0;
  return setVector(
    out,
    position.x + velocity.x * seconds,
    position.y + velocity.y * seconds,
    position.z + velocity.z * seconds,
  );
}
