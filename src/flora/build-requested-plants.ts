import type { Task } from "../core/task.js";
import { type PlantRequest, resolveGrammars } from "./built-in-grammars.js";
import { buildPlantLibrary, type PlantLibrary, type PlantOrder } from "./plant-library.js";

/**
 * Builds each plant's meshes and textures from its grammar, such as an L-system. `grammars` has those that the level
 * file supplies, by plant name.
 */
export function buildRequestedPlants(
  plants: readonly PlantRequest[],
  grammars: ReadonlyMap<string, PlantOrder["grammar"]>,
): Task<PlantLibrary> {
  return buildPlantLibrary(resolveGrammars(plants, grammars));
}
