import { expose } from "comlink";
import { finishTask } from "../../core/task.js";
import { buildRequestedPlants } from "../../flora/build-requested-plants.js";
import type { PlantLibrary } from "../../flora/plant-library.js";

/** The worker that builds the meshes and textures of plants. */
const api = {
  ping(): void {},
  build: (...args: Parameters<typeof buildRequestedPlants>): PlantLibrary => finishTask(buildRequestedPlants(...args)),
};

export type PlantsWorker = typeof api;

expose(api);
