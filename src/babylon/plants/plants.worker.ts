import { expose } from "comlink";
import { finishTask } from "../../core/task.js";
import { buildPlantLibrary, type PlantLibrary } from "./models/plant-library.js";

const api = {
  wake(): void {},
  build: (grammars: Record<string, string>): PlantLibrary => finishTask(buildPlantLibrary(grammars)),
};

export type PlantsWorker = typeof api;

expose(api);
