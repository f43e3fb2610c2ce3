import { distanceBetween, type Vector } from "../core/geometry.js";
import { type Agent, steerAlong } from "./agent.js";
import { seek } from "./seek.js";

/** The input of `followPath`, with one agent's progress along it. */
export interface Path {
  waypoints: readonly Vector[];
  /** The index of the waypoint that the agent is heading for. `followPath` advances it. */
  next: number;
  /** A waypoint is reached within this distance. */
  threshold: number;
  loop: boolean;
}

/** The slowing radius at the last waypoint, as a multiple of the path's `threshold`. */
const SLOWING_RADIUS_FACTOR = 4;

/** Steers toward each waypoint in turn. Without `loop`, the agent stops on the last. */
export function followPath(agent: Agent, path: Path, out: Vector): Vector {
  const { waypoints, threshold, loop } = path;
  const { position, maxSpeed } = agent;
  const last = waypoints.length - 1;
  if (last < 0) return steerAlong(agent, 0, 0, 0, 0, out);
  path.next = Math.min(path.next, last);
  if (distanceBetween(position, waypoints[path.next]) <= threshold && (loop || path.next < last))
    path.next = path.next < last ? path.next + 1 : 0;
  const target = waypoints[path.next];
  if (loop || path.next < last) return seek(agent, target, out);
  const speedFraction = Math.min(1, distanceBetween(position, target) / (SLOWING_RADIUS_FACTOR * threshold || 1));
  return steerAlong(
    agent,
    target.x - position.x,
    target.y - position.y,
    target.z - position.z,
    speedFraction * maxSpeed,
    out,
  );
}
