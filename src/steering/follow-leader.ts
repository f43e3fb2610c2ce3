import { setVector, type Vector } from "../core/geometry.js";
import { length2, length3 } from "../core/maths.js";
import type { Agent, Mover } from "./agent.js";
import { addForce, limit } from "./forces.js";

export interface Following {
  leader: Mover;
  /** How far behind to stay. The leader's way is kept clear for as far ahead, and half as far to each side. */
  behind: number;
  /** Within this distance of its place, the follower eases to the leader's velocity. */
  slowingRadius: number;
}

/** Keeps pace at a point behind the leader, and steps out of its way. */
export function followLeader(agent: Agent, { leader, behind, slowingRadius }: Following, out: Vector): Vector {
  const { position, velocity } = leader;
  const back = behind / (length3(velocity.x, velocity.y, velocity.z) || 1);
  const x = position.x - velocity.x * back - agent.position.x;
  const y = position.y - velocity.y * back - agent.position.y;
  const z = position.z - velocity.z * back - agent.position.z;
  const haste = agent.maxSpeed / (Math.max(length3(x, y, z), slowingRadius) || 1);
  setVector(out, velocity.x + x * haste, velocity.y + y * haste, velocity.z + z * haste);
  stepAside(agent, leader, behind, out);
  return addForce(limit(out, agent.maxSpeed), agent.velocity, -1);
}

function stepAside(agent: Agent, { position, velocity }: Mover, reach: number, desired: Vector): void {
  const speed = length2(velocity.x, velocity.z);
  if (speed === 0) return;
  const x = agent.position.x - position.x;
  const z = agent.position.z - position.z;
  const ahead = (x * velocity.x + z * velocity.z) / speed;
  const aside = (x * velocity.z - z * velocity.x) / speed;
  if (ahead <= 0 || ahead > reach || Math.abs(aside) > reach / 2) return;
  const push = (aside < 0 ? -agent.maxSpeed : agent.maxSpeed) / speed;
  desired.x += velocity.z * push;
  desired.z -= velocity.x * push;
}
