import { smoothstep } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import type { TreeSpecies } from "./species-schema.js";
import type { ForestWorld } from "./world.js";

/** Beyond what a species thrives on, its chance fades out over this much moisture or altitude. */
const FRINGE = 0.1;

/** Whether there is dry ground at a point that is not kept clear. */
export function canStand({ ground, forest }: ForestWorld, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.biomeAt(x, z) !== "pad" && !forest.exclusions.covers(x, z);
}

/** How well a place with this `soil` suits a species, from 0 to 1, leaving other trees aside. */
export function suitability(ground: Ground, { habitat }: TreeSpecies, soil: number, x: number, z: number): number {
  if (soil === 0 || soil < habitat.soil[0] || soil > habitat.soil[1]) return 0;
  const wetness = comfort(habitat.moisture, ground.moistureAt(x, z));
  if (wetness === 0 || ground.slopeAt(x, z) > habitat.steepest) return 0;
  return Math.sqrt(soil) * wetness * comfort(habitat.altitude, ground.altitudeAt(x, z));
}

function comfort(liked: readonly [number, number], value: number): number {
  return smoothstep(liked[0] - FRINGE, liked[0], value) * smoothstep(liked[1] + FRINGE, liked[1], value);
}
