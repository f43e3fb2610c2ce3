import { setVector, type Vector } from "../core/geometry.js";
import type { Agent } from "./agent.js";

/** The input of `avoidTerrain`. */
export interface TerrainAhead {
  /** Anything that has a ground height, such as an island. */
  terrain: { heightAt(x: number, z: number): number };
  /** The height to keep above the terrain. */
  clearance: number;
  /** Seconds of travel to look ahead. */
  lookAhead: number;
}

/** The number of evenly spaced points ahead at which the terrain is sampled. */
const PROBE_COUNT = 3;

/** Steers upward by just enough to clear the terrain ahead. To turn aside instead, use `steerByContext`. */
export function avoidTerrain(agent: Agent, { terrain, clearance, lookAhead }: TerrainAhead, out: Vector): Vector {
  const { position, velocity } = agent;
  let climbRate = velocity.y;
  for (let probe = 1; probe <= PROBE_COUNT; probe++) {
    const seconds = (lookAhead * probe) / PROBE_COUNT;
    const height = terrain.heightAt(position.x + velocity.x * seconds, position.z + velocity.z * seconds);
    climbRate = Math.max(climbRate, (height + clearance - position.y) / seconds);
  }
  return setVector(out, 0, climbRate - velocity.y, 0);
}
