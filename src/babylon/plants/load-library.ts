import { runTask } from "../../core/task.js";
import { startWorker } from "../../core/workers.js";
import type { PlantRequest } from "../../flora/built-in-grammars.js";
import type { PlantLibrary } from "../../flora/plant-library.js";
import type { PlantGrammar } from "../../island/plant-settings.js";
import type { PlantsWorker } from "./plants.worker.js";

// Skerry's own plants are the same for every island and are never changed, so all views share them.
const builtInCache = new Map<string, Promise<PlantLibrary>>();

/** Builds the meshes and textures of some plants, in a worker if it can. `grammars` has the level's own, by plant. */
export function loadPlantLibrary(
  plants: readonly PlantRequest[],
  grammars: ReadonlyMap<string, PlantGrammar>,
): Promise<PlantLibrary> {
  if (plants.some(({ name, like = name, given }) => given || like !== name || grammars.has(name)))
    return build(plants, grammars);
  const key = plants.map(({ name }) => name).join();
  const library = builtInCache.get(key) ?? build(plants, grammars);
  builtInCache.set(key, library);
  library.catch(() => builtInCache.delete(key));
  return library;
}

async function build(
  plants: readonly PlantRequest[],
  grammars: ReadonlyMap<string, PlantGrammar>,
): Promise<PlantLibrary> {
  const worker = await startWorker<PlantsWorker>(() => import("./plants.worker.js?worker&inline"));
  // An error loses its code when it leaves a worker, so after a failure the build is repeated here to throw it whole.
  const library = await worker?.awaitCall(worker.api.build(plants, grammars)).catch(() => undefined);
  worker?.stop();
  return (
    library ?? runTask((await import("../../flora/build-requested-plants.js")).buildRequestedPlants(plants, grammars))
  );
}
