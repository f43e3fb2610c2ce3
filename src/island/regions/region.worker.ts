import { expose, transfer } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import type { IslandPlan } from "../plan.js";
import { type GeneratedRegion, generateLivingRegion } from "./generate-region.js";

const api = {
  ping(): void {},
  generate(
    islandPlan: IslandPlan,
    column: number,
    row: number,
    onProgress?: (progress: Progress) => void,
  ): GeneratedRegion {
    const grown = finishTask(generateLivingRegion(islandPlan, column, row), onProgress);
    const { region, stand } = grown;
    return transfer(
      grown,
      [region.heights.values, region.waterLevels.values, region.biomes, stand].map((array) => array.buffer),
    );
  },
};

export type RegionWorker = typeof api;

expose(api);
