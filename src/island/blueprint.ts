import { planTerrain, type TerrainPlan } from "../terrain/plan.js";
import { downwind } from "../wind/compass.js";
import type { Level } from "./level.js";

/** A level with everything worked out that generation needs, as plain data that can go to a worker. */
export interface Blueprint {
  readonly level: Level;
  readonly plan: TerrainPlan;
}

export function drawBlueprint(level: Level): Blueprint {
  // The same word can be typed as different code points, and should still be the same seed.
  const seed = String(level.seed).normalize("NFC");
  const north = level.north === "+z" ? 1 : -1;
  return { level, plan: planTerrain(level.terrain, { seed, north, downwind: downwind(level.wind.from, north) }) };
}
