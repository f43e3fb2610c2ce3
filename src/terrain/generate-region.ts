import type { Task } from "../core/task.js";
import { createChunkLevels, measureChunks } from "./chunks/measure.js";
import { createGrid, wholeGrid } from "./grid.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import { coarseSize } from "./resample.js";
import { diamondSquareHills } from "./sources/hills.js";
import { scoopBasins } from "./stages/basins.js";
import { clampHeights } from "./stages/clamp.js";
import { shapeCoast } from "./stages/coast.js";
import { coverGround } from "./stages/cover.js";
import type { Draft } from "./stages/draft.js";
import { erode } from "./stages/erosion.js";
import { fillLakes } from "./stages/lakes.js";
import { spreadMoisture } from "./stages/moisture.js";
import { runStreams } from "./stages/streams.js";

/** What happens to the source's heights, in order, under the name that progress reports give it. */
const STAGES: readonly (readonly [string, (draft: Draft) => void])[] = [
  ["coast", shapeCoast],
  ["erosion", erode],
  ["lakes", scoopBasins],
  ["lakes", clampHeights],
  ["lakes", fillLakes],
  ["streams", runStreams],
  ["biomes", spreadMoisture],
  ["biomes", coverGround],
];

export function* generateRegion(plan: TerrainPlan, column: number, row: number): Task<Region> {
  yield { stage: "heights", fraction: 0 };
  const region: Region = {
    column,
    row,
    bounds: plan.bounds,
    heights: diamondSquareHills(plan),
    waterLevels: createGrid(plan),
    lakes: [],
    streams: [],
    moisture: createGrid(coarseSize(plan)),
    biomes: new Uint8Array(plan.columns * plan.rows),
    chunkLevels: createChunkLevels(plan),
  };
  region.waterLevels.values.fill(DRY);
  const draft: Draft = { plan, region, hardness: createGrid(coarseSize(plan)) };
  for (const [index, [stage, run]] of STAGES.entries()) {
    yield { stage, fraction: (index + 1) / (STAGES.length + 1) };
    run(draft);
  }
  measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  return region;
}
