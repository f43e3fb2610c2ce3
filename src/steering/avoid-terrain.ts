import { setVector, type Vector } from "../core/geometry.js";
import type { Agent } from "./agent.js";

export interface TerrainAhead {
  /** An island will do. */
  terrain: { heightAt(x: number, z: number): number };
  /** The height to keep above it. */
  clearance: number;
  /** Seconds of travel to look ahead. */
  lookAhead: number;
}

const PROBES = 3;

/** Upward, by just enough to clear the ground along the velocity. To turn aside instead, use `steerByContext`. */
export function avoidTerrain(agent: Agent, { terrain, clearance, lookAhead }: TerrainAhead, out: Vector): Vector {
  const { position, velocity } = agent;
  let climb = velocity.y;
  for (let probe = 1; probe <= PROBES; probe++) {
    const seconds = (lookAhead * probe) / PROBES;
    const height = terrain.heightAt(position.x + velocity.x * seconds, position.z + velocity.z * seconds);
    climb = Math.max(climb, (height + clearance - position.y) / seconds);
  }
  return setVector(out, 0, climb - velocity.y, 0);
}
