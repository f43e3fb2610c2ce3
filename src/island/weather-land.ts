import { coverLand } from "../elements/land/rain.js";
import { recoverGround } from "../elements/land/recover.js";
import type { IslandWorld } from "./world.js";

// Fire and water know nothing of regions or of the forest's clock, so they are told here.

export function spreadRain(world: IslandWorld): void {
  coverLand(world, world.terrain.regions.loaded);
}

export function healGround(world: IslandWorld): void {
  recoverGround(world, world.forest.yearsPerSecond);
}
