import { smoothstep } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import type { TreeSpecies } from "./species-schema.js";
import type { ForestWorld } from "./world.js";

/** Outside a species' range of moisture or altitude, both from 0 to 1, suitability fades to 0 over this much. */
const FADE_WIDTH = 0.1;

/** Whether a tree may stand at a point: it is dry, and on no levelled building pad and in no exclusion area. */
export function canTreeStand({ ground, forest }: ForestWorld, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.biomeAt(x, z) !== "pad" && !forest.exclusions.covers(x, z);
}

/** How well a place with this `soil` suits a species, from 0 to 1, leaving other trees aside. */
export function suitability(ground: Ground, { habitat }: TreeSpecies, soil: number, x: number, z: number): number {
  if (soil === 0 || soil < habitat.soil[0] || soil > habitat.soil[1]) return 0;
  const moistureFit = fitToRange(habitat.moisture, ground.moistureAt(x, z));
  if (moistureFit === 0 || ground.slopeAt(x, z) > habitat.steepest) return 0;
  return Math.sqrt(soil) * moistureFit * fitToRange(habitat.altitude, ground.altitudeAt(x, z));
}

/** 1 within a range, fading to 0 outside it. */
function fitToRange(range: readonly [number, number], value: number): number {
  return smoothstep(range[0] - FADE_WIDTH, range[0], value) * smoothstep(range[1] + FADE_WIDTH, range[1], value);
}
