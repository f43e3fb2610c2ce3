import { addRainCells } from "../elements/land/rain.js";
import { recoverGround } from "../elements/land/recover.js";
import type { IslandWorld } from "./world.js";

// The "elements" are fire and water. Their code may not import the terrain or the forest, so these systems pass it the
// loaded terrain and the speed of the forest's clock.

export function spreadRain(world: IslandWorld): void {
  addRainCells(world, world.terrain.regions.loaded);
}

export function regrowBurntGround(world: IslandWorld): void {
  recoverGround(world, world.forest.yearsPerSecond);
}
