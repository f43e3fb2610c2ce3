import { lerp } from "../../core/maths.js";
import type { Ground } from "../../core/surroundings.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { HabitatIn } from "../species-schema.js";
import { LAST_RESORT, type Medium } from "./medium.js";

/** Lakes are small beside the coast, and would seldom be stocked on equal terms. */
const LAKE_APPEAL = 1.6;
const LOWEST_LAKE = 0.25;

export const water: Medium<HabitatIn<"water">> = {
  need: "water deep enough",
  hasObstacles: false,
  probes: [0.35, 1],
  suits: isDeepEnough,
  isPassable: isDeepEnough,

  appeal(ground, { bestDepth }, x, z): number {
    if (surfaceAt(ground, x, z) > LOWEST_LAKE) return LAKE_APPEAL;
    const depth = ground.waterAt(x, z);
    return depth >= bestDepth[0] && depth <= bestDepth[1] ? 1 : LAST_RESORT;
  },

  startingHeight(ground, { cruisingDepth }, x, z, share): number {
    const below = Math.min(cruisingDepth, ground.waterAt(x, z) / 2);
    return surfaceAt(ground, x, z) - below * lerp(0.7, 1.3, share);
  },
};

function isDeepEnough(ground: Ground, { minDepth }: HabitatIn<"water">, x: number, z: number): boolean {
  return ground.waterAt(x, z) >= minDepth;
}
