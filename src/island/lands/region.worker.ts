import { expose, transfer } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import type { Blueprint } from "../blueprint.js";
import { type GrownRegion, growRegion } from "./grow-region.js";

const api = {
  wake(): void {},
  grow(blueprint: Blueprint, column: number, row: number, onProgress?: (progress: Progress) => void): GrownRegion {
    const grown = finishTask(growRegion(blueprint, column, row), onProgress);
    const { region, stand } = grown;
    return transfer(
      grown,
      [region.heights.values, region.waterLevels.values, region.biomes, stand].map((array) => array.buffer),
    );
  },
};

export type RegionWorker = typeof api;

expose(api);
