import { runTask } from "../../core/task.js";
import { startWorker } from "../../core/workers.js";
import { BUILT_IN_GRAMMARS } from "./models/built-in-grammars.js";
import type { PlantLibrary } from "./models/plant-library.js";
import type { PlantsWorker } from "./plants.worker.js";

// The built-in plants are the same for every island and are never changed, so all views share them.
let builtIn: Promise<PlantLibrary> | undefined;

export function loadPlantLibrary(): Promise<PlantLibrary> {
  builtIn ??= build(BUILT_IN_GRAMMARS);
  return builtIn;
}

async function build(grammars: Record<string, string>): Promise<PlantLibrary> {
  const worker = await startWorker<PlantsWorker>(() => import("./plants.worker.js?worker&inline"));
  if (!worker) return runTask((await import("./models/plant-library.js")).buildPlantLibrary(grammars));
  try {
    return await worker.api.build(grammars);
  } finally {
    worker.stop();
  }
}
