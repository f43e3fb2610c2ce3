import type { Ground } from "../../core/surroundings.js";
import type { HabitatIn } from "../species/species-schema.js";
import { type HabitatType, POOR_QUALITY } from "./habitat-type.js";

/** Walkers live on dry ground that is not too steep, and prefer their species' biomes. */
export const land: HabitatType<HabitatIn<"land">> = {
  requirement: "dry ground gentle enough",
  hasObstacles: true,
  // Fractions of the look-ahead distance. The near probes are close together, so that no narrow stream is missed.
  probes: [0.12, 0.3, 0.6, 1],
  isHabitable: isWalkable,
  isPassable: isWalkable,
  quality: (ground, { biomes }, x, z) => (biomes.includes(ground.biomeAt(x, z)) ? 1 : POOR_QUALITY),
  spawnHeight: (ground, _habitat, x, z) => ground.heightAt(x, z),
};

function isWalkable(ground: Ground, { maxSlope }: HabitatIn<"land">, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.slopeAt(x, z) <= maxSlope;
}
