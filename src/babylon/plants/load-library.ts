import { runTask } from "../../core/task.js";
import { startWorker } from "../../core/workers.js";
import type { WantedPlant } from "../../flora/built-in-grammars.js";
import type { PlantLibrary } from "../../flora/plant-library.js";
import type { PlantGrammar } from "../../island/plant-settings.js";
import type { PlantsWorker } from "./plants.worker.js";

// Skerry's own plants are the same for every island and are never changed, so all views share them.
const builtIn = new Map<string, Promise<PlantLibrary>>();

/** `grammars` holds the level's own, by the name of the plant. */
export function loadPlantLibrary(
  plants: readonly WantedPlant[],
  grammars: ReadonlyMap<string, PlantGrammar>,
): Promise<PlantLibrary> {
  if (plants.some(({ name, like = name }) => like !== name || grammars.has(name))) return build(plants, grammars);
  const key = plants.map(({ name }) => name).join();
  const library = builtIn.get(key) ?? build(plants, grammars);
  builtIn.set(key, library);
  library.catch(() => builtIn.delete(key));
  return library;
}

async function build(
  plants: readonly WantedPlant[],
  grammars: ReadonlyMap<string, PlantGrammar>,
): Promise<PlantLibrary> {
  const worker = await startWorker<PlantsWorker>(() => import("./plants.worker.js?worker&inline"));
  // An error loses its code on the way out of a worker, so on failure it is met again here.
  const library = await worker?.awaitCall(worker.api.build(plants, grammars)).catch(() => undefined);
  worker?.stop();
  return library ?? runTask((await import("../../flora/grow-library.js")).growLibrary(plants, grammars));
}
