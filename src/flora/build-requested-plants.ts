import type { Task } from "../core/task.js";
import { orderPlants, type WantedPlant } from "./built-in-grammars.js";
import { buildPlantLibrary, type PlantLibrary, type PlantOrder } from "./plant-library.js";

/** Looks up each plant's grammar, and builds its meshes and textures. `grammars` has the level's own, by plant name. */
export function buildRequestedPlants(
  plants: readonly WantedPlant[],
  grammars: ReadonlyMap<string, PlantOrder["grammar"]>,
): Task<PlantLibrary> {
  return buildPlantLibrary(orderPlants(plants, grammars));
}
