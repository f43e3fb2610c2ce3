import { expose, transfer } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import type { IslandPlan } from "../plan.js";
import { type GeneratedRegion, generatePopulatedRegion } from "./generate-region.js";

// The worker that generates a region, one square of the world's grid, off the main thread.
const api = {
  /** Answers once the worker has loaded. */
  ping(): void {},
  generate(
    islandPlan: IslandPlan,
    column: number,
    row: number,
    onProgress?: (progress: Progress) => void,
  ): GeneratedRegion {
    const generated = finishTask(generatePopulatedRegion(islandPlan, column, row), onProgress);
    const { region, packedTrees } = generated;
    return transfer(
      generated,
      [region.heights.values, region.waterLevels.values, region.biomes, packedTrees].map((array) => array.buffer),
    );
  },
};

export type RegionWorker = typeof api;

expose(api);
