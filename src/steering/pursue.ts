import { distanceBetween, setVector, type Vector } from "../core/geometry.js";
import type { Agent, Mover } from "./agent.js";
import { flee, seek } from "./seek.js";

/** The input of `pursue` and `evade`. */
export interface Chase {
  /** The quarry to pursue, or the threat to evade. */
  other: Mover;
  /** The limit, in seconds, on how far ahead the position of `other` is predicted. */
  lookAhead: number;
}

/** Reynolds' pursuit: seeks the predicted position of `chase.other`. */
export function pursue(agent: Agent, chase: Chase, out: Vector): Vector {
  return seek(agent, predictPosition(agent, chase, out), out);
}

/** Reynolds' evasion: flees from the predicted position of `chase.other`. */
export function evade(agent: Agent, chase: Chase, out: Vector): Vector {
  return flee(agent, predictPosition(agent, chase, out), out);
}

/** Extrapolates the other's position by the time that the agent would need to close the present gap. */
function predictPosition(agent: Agent, { other: { position, velocity }, lookAhead }: Chase, out: Vector): Vector {
  const distance = distanceBetween(agent.position, position);
  const velocityDotOffset =
    velocity.x * (agent.position.x - position.x) +
    velocity.y * (agent.position.y - position.y) +
    velocity.z * (agent.position.z - position.z);
  // Counting the other's own approach keeps the predicted position from landing on the far side of the agent.
  const closingSpeed = agent.maxSpeed + Math.max(0, velocityDotOffset / (distance || 1));
  const seconds = closingSpeed > 0 ? Math.min(lookAhead, distance / closingSpeed) : 0;
  return setVector(
    out,
    position.x + velocity.x * seconds,
    position.y + velocity.y * seconds,
    position.z + velocity.z * seconds,
  );
}
