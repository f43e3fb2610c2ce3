import { lerp } from "../../core/maths.js";
import type { Ground } from "../../core/surroundings.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { HabitatIn } from "../species/species-schema.js";
import { type HabitatType, POOR_QUALITY } from "./habitat-type.js";

/**
 * The score of a lake, where good sea scores 1. Lakes are small beside the coast, and would seldom be chosen otherwise.
 */
const LAKE_QUALITY = 1.6;
/** Water whose surface is more than this many metres above sea level counts as a lake. */
const MIN_LAKE_LEVEL = 0.25;

/** Swimmers live in any water that is deep enough, and prefer lakes and then their species' best depths. */
export const water: HabitatType<HabitatIn<"water">> = {
  requirement: "water deep enough",
  hasObstacles: false,
  // Where the way ahead is tested, as fractions of the look-ahead distance.
  probes: [0.35, 1],
  isHabitable: isDeepEnough,
  isPassable: isDeepEnough,

  quality(ground, { bestDepth }, x, z): number {
    if (surfaceAt(ground, x, z) > MIN_LAKE_LEVEL) return LAKE_QUALITY;
    const depth = ground.waterAt(x, z);
    return depth >= bestDepth[0] && depth <= bestDepth[1] ? 1 : POOR_QUALITY;
  },

  spawnHeight(ground, { cruisingDepth }, x, z, heightFraction): number {
    const depth = Math.min(cruisingDepth, ground.waterAt(x, z) / 2);
    return surfaceAt(ground, x, z) - depth * lerp(0.7, 1.3, heightFraction);
  },
};

function isDeepEnough(ground: Ground, { minDepth }: HabitatIn<"water">, x: number, z: number): boolean {
  return ground.waterAt(x, z) >= minDepth;
}
