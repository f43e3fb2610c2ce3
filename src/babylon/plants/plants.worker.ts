import { expose } from "comlink";
import { finishTask } from "../../core/task.js";
import { buildPlantLibrary, type PlantLibrary, type PlantOrder } from "../../flora/plant-library.js";

const api = {
  wake(): void {},
  build: (orders: readonly PlantOrder[]): PlantLibrary => finishTask(buildPlantLibrary(orders)),
};

export type PlantsWorker = typeof api;

expose(api);
