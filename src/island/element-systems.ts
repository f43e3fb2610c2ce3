import { addRainCells } from "../elements/land/rain.js";
import { recoverGround } from "../elements/land/recover.js";
import type { IslandWorld } from "./world.js";

// Systems that pass the loaded regions and the forest's clock to the fire and water code, which cannot import them.

export function spreadRain(world: IslandWorld): void {
  addRainCells(world, world.terrain.regions.loaded);
}

export function regrowBurntGround(world: IslandWorld): void {
  recoverGround(world, world.forest.yearsPerSecond);
}
