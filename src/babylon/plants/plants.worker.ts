import { expose } from "comlink";
import { finishTask } from "../../core/task.js";
import { growLibrary } from "../../flora/grow-library.js";
import type { PlantLibrary } from "../../flora/plant-library.js";

const api = {
  ping(): void {},
  build: (...order: Parameters<typeof growLibrary>): PlantLibrary => finishTask(growLibrary(...order)),
};

export type PlantsWorker = typeof api;

expose(api);
