import type { Task } from "../core/task.js";
import { type PlantRequest, resolveGrammars } from "./built-in-grammars.js";
import { buildPlantLibrary, type PlantLibrary, type PlantOrder } from "./plant-library.js";

/** Looks up each plant's grammar, and builds its meshes and textures. `grammars` has the level's own, by plant name. */
export function buildRequestedPlants(
  plants: readonly PlantRequest[],
  grammars: ReadonlyMap<string, PlantOrder["grammar"]>,
): Task<PlantLibrary> {
  return buildPlantLibrary(resolveGrammars(plants, grammars));
}
