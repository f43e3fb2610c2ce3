import { expose, transfer } from "comlink";
import type { Progress } from "../../core/task.js";
import type { Blueprint } from "../blueprint.js";
import { type GrownRegion, growRegion } from "./grow-region.js";

const api = {
  wake(): void {},
  grow(blueprint: Blueprint, column: number, row: number, onProgress?: (progress: Progress) => void): GrownRegion {
    const task = growRegion(blueprint, column, row);
    let step = task.next();
    for (; !step.done; step = task.next()) onProgress?.(step.value);
    const { region, stand } = step.value;
    return transfer(
      step.value,
      [region.heights.values, region.waterLevels.values, region.biomes, stand].map((array) => array.buffer),
    );
  },
};

export type RegionWorker = typeof api;

expose(api);
