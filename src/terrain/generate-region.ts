import type { Point } from "../core/geometry.js";
import { subtask, type Task } from "../core/task.js";
import { createChunkLevels, measureChunks } from "./chunks/measure.js";
import { createGrid, rangeOf, wholeGrid } from "./grid.js";
import { withOwnApron } from "./heights.js";
import { boundsOfRegion } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import { coarseSize } from "./resample.js";
import { landRunsOn } from "./seams.js";
import { sourceHeights } from "./sources/source.js";
import { scoopBasins } from "./stages/basins.js";
import { assignBiomes } from "./stages/biomes.js";
import { bluntSpikes } from "./stages/blunt-spikes.js";
import { clampHeights } from "./stages/clamp.js";
import { shapeIsland } from "./stages/coast.js";
import type { Draft } from "./stages/draft.js";
import { erode } from "./stages/erosion.js";
import { splitJoints } from "./stages/joints.js";
import { fillLakes } from "./stages/lakes.js";
import { spreadMoisture } from "./stages/moisture.js";
import { keepCoast } from "./stages/natural-coast.js";
import { levelPads } from "./stages/pads.js";
import { restorePeak } from "./stages/peak.js";
import { meetGivenHeights } from "./stages/pins.js";
import { fillPonds } from "./stages/ponds.js";
import { sculpt } from "./stages/sculpt.js";
import { runStreams } from "./stages/streams.js";

/** What happens to the source's heights, in order, under the names that progress reports give. */
const STAGES: Record<string, readonly ((draft: Draft) => void)[]> = {
  coast: [shapeIsland, keepCoast, meetGivenHeights],
  erosion: [
    erode,
    bluntSpikes,
    splitJoints,
    restorePeak,
    scoopBasins,
    sculpt,
    clampHeights,
    meetGivenHeights,
    mendApron,
    levelPads,
  ],
  lakes: [fillPonds, fillLakes],
  streams: [runStreams],
  biomes: [spreadMoisture, assignBiomes],
};

/** `findSprings` is asked once the hills are finished, and its places are made into ponds. */
export function* generateRegion(
  plan: TerrainPlan,
  column: number,
  row: number,
  findSprings?: (region: Region) => Task<Point[]>,
): Task<Region> {
  yield { stage: "heights", fraction: 0 };
  const region = blankRegion(plan, column, row);
  const relief =
    plan.survey || plan.lattice || plan.grown ? Math.max(0, rangeOf(region.heights.values)[1]) : plan.relief;
  const draft: Draft = { plan, region, relief, fixed: new Set(), hardness: createGrid(coarseSize(plan)), springs: [] };
  const stages = Object.entries(STAGES);
  for (const [index, [stage, steps]] of stages.entries()) {
    const fractionAt = (rank: number): number => (index + 0.2 + rank / steps.length) / (stages.length + 0.2);
    if (stage === "lakes" && findSprings)
      draft.springs = yield* subtask(findSprings(region), fractionAt(0), fractionAt(0));
    for (const [rank, step] of steps.entries()) {
      yield { stage, fraction: fractionAt(rank) };
      step(draft);
    }
  }
  measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  return region;
}

function blankRegion(plan: TerrainPlan, column: number, row: number): Region {
  const waterLevels = createGrid(plan);
  waterLevels.values.fill(DRY);
  return {
    column,
    row,
    bounds: boundsOfRegion(plan, { column, row }),
    heights: sourceHeights(plan, { column, row }),
    waterLevels,
    lakes: [],
    streams: [],
    moisture: createGrid(coarseSize(plan)),
    toSea: createGrid(coarseSize(plan)),
    summit: 0,
    biomes: new Uint8Array(plan.columns * plan.rows),
    chunkLevels: createChunkLevels(plan),
    revision: 0,
  };
}

/** The source's apron still holds only where the source runs on, untouched, into a neighbour. */
function mendApron({ plan, region: { heights } }: Draft): void {
  if (!landRunsOn(plan)) Object.assign(heights.apron, withOwnApron(heights).apron);
}
