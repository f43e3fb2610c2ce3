import type { Ground } from "../../core/surroundings.js";
import type { HabitatIn } from "../species-schema.js";
import { LAST_RESORT, type Medium } from "./medium.js";

export const land: Medium<HabitatIn<"land">> = {
  need: "dry ground gentle enough",
  hasObstacles: true,
  // Closely at first, so that no narrow stream is missed.
  probes: [0.12, 0.3, 0.6, 1],
  suits: isWalkable,
  isPassable: isWalkable,
  appeal: (ground, { biomes }, x, z) => (biomes.includes(ground.biomeAt(x, z)) ? 1 : LAST_RESORT),
  startingHeight: (ground, _habitat, x, z) => ground.heightAt(x, z),
};

function isWalkable(ground: Ground, { maxSlope }: HabitatIn<"land">, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.slopeAt(x, z) <= maxSlope;
}
