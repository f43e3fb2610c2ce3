import { setVector, type Vector } from "../core/geometry.js";
import { length2, length3 } from "../core/maths.js";
import type { Agent, Mover } from "./agent.js";
import { addForce, limit } from "./forces.js";

/** The input of `followLeader`. */
export interface Following {
  leader: Mover;
  /** How far behind the leader to stay. Followers keep out of a lane this long and this wide in front of the leader. */
  behind: number;
  /** Within this distance of the point behind the leader, the follower eases to the leader's velocity. */
  slowingRadius: number;
}

/** Reynolds' leader following: keeps pace at a point behind the leader, and steps out of the leader's way. */
export function followLeader(agent: Agent, { leader, behind, slowingRadius }: Following, out: Vector): Vector {
  const { position, velocity } = leader;
  const secondsBehind = behind / (length3(velocity.x, velocity.y, velocity.z) || 1);
  const x = position.x - velocity.x * secondsBehind - agent.position.x;
  const y = position.y - velocity.y * secondsBehind - agent.position.y;
  const z = position.z - velocity.z * secondsBehind - agent.position.z;
  const catchUpRate = agent.maxSpeed / (Math.max(length3(x, y, z), slowingRadius) || 1);
  setVector(out, velocity.x + x * catchUpRate, velocity.y + y * catchUpRate, velocity.z + z * catchUpRate);
  stepAside(agent, leader, behind, out);
  return addForce(limit(out, agent.maxSpeed), agent.velocity, -1);
}

/** Adds a sideways push to the `desired` velocity if the agent is in the lane in front of the leader. */
function stepAside(agent: Agent, { position, velocity }: Mover, laneSize: number, desired: Vector): void {
  const speed = length2(velocity.x, velocity.z);
  if (speed === 0) return;
  const x = agent.position.x - position.x;
  const z = agent.position.z - position.z;
  const ahead = (x * velocity.x + z * velocity.z) / speed;
  const aside = (x * velocity.z - z * velocity.x) / speed;
  if (ahead <= 0 || ahead > laneSize || Math.abs(aside) > laneSize / 2) return;
  const push = (aside < 0 ? -agent.maxSpeed : agent.maxSpeed) / speed;
  desired.x += velocity.z * push;
  desired.z -= velocity.x * push;
}
