import type { Task } from "../core/task.js";
import { orderPlants, type WantedPlant } from "./built-in-grammars.js";
import { buildPlantLibrary, type PlantLibrary, type PlantOrder } from "./plant-library.js";

/** `grammars` holds the level's own, by the name of the plant. */
export function growLibrary(
  plants: readonly WantedPlant[],
  grammars: ReadonlyMap<string, PlantOrder["grammar"]>,
): Task<PlantLibrary> {
  return buildPlantLibrary(orderPlants(plants, grammars));
}
