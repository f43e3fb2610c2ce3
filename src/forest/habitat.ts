import { smoothstep } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import type { TreeSpecies } from "./species-schema.js";
import type { ForestWorld } from "./world.js";

/** Outside a species' range of moisture or altitude, both from 0 to 1, suitability fades to 0 over this much. */
const FADE_WIDTH = 0.1;

/** Whether a tree may stand at a point: it is dry, on no levelled building pad, and in no area that is kept clear. */
export function canTreeStand({ ground, forest }: ForestWorld, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.biomeAt(x, z) !== "pad" && !forest.exclusions.covers(x, z);
}

/** The ground at one point, as far as it matters to a tree. All but the slope, a rise over run, are from 0 to 1. */
export interface GrowingConditions {
  readonly soil: number;
  readonly moisture: number;
  readonly slope: number;
  readonly altitude: number;
}

/** The caller gives the soil, since a level can paint over the ground's own. */
export function growingConditionsAt(ground: Ground, soil: number, x: number, z: number): GrowingConditions {
  return { soil, moisture: ground.moistureAt(x, z), slope: ground.slopeAt(x, z), altitude: ground.altitudeAt(x, z) };
}

/** How well the conditions suit a species, from 0 to 1, leaving other trees aside. */
export function suitability({ habitat }: TreeSpecies, { soil, moisture, slope, altitude }: GrowingConditions): number {
  if (soil < habitat.soil[0] || soil > habitat.soil[1] || slope > habitat.steepest) return 0;
  return Math.sqrt(soil) * fitToRange(habitat.moisture, moisture) * fitToRange(habitat.altitude, altitude);
}

/** 1 within a range, fading to 0 outside it. */
function fitToRange(range: readonly [number, number], value: number): number {
  return smoothstep(range[0] - FADE_WIDTH, range[0], value) * smoothstep(range[1] + FADE_WIDTH, range[1], value);
}
