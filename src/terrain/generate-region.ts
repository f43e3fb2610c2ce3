import type { Point } from "../core/geometry.js";
import { subtask, type Task } from "../core/task.js";
import { withExtrapolatedBorder } from "./add-border.js";
import { createChunkLevels, measureChunks } from "./chunks/measure.js";
import { coarseSize } from "./coarse-grid.js";
import { createGrid, rangeOf, wholeGrid } from "./grid.js";
import { boundsOfRegion } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Region } from "./region.js";
import { hasContinuousLand } from "./seams.js";
import { sourceHeights } from "./sources/source.js";
import { carveBasins } from "./stages/basins.js";
import { assignBiomes } from "./stages/biomes.js";
import { clampHeights } from "./stages/clamp.js";
import { shapeIsland } from "./stages/coast.js";
import { applyHeightConstraints } from "./stages/constraints.js";
import type { StageContext } from "./stages/context.js";
import { erode } from "./stages/erosion.js";
import { fractureRock } from "./stages/fracture-rock.js";
import { fillLakes } from "./stages/lakes.js";
import { computeMoisture } from "./stages/moisture.js";
import { shapeNaturalCoast } from "./stages/natural-coast.js";
import { levelPads } from "./stages/pads.js";
import { restorePeak } from "./stages/peak.js";
import { fillPonds } from "./stages/ponds.js";
import { removeSpikes } from "./stages/remove-spikes.js";
import { carveStreams } from "./stages/streams.js";
import { applyStrokes } from "./stages/strokes.js";

/**
 * The generation pipeline: the steps that turn the first heights into terrain, in order. The keys are the stage names
 * in progress reports.
 */
const STAGES: Record<string, readonly ((context: StageContext) => void)[]> = {
  coast: [shapeIsland, shapeNaturalCoast, applyHeightConstraints],
  erosion: [
    erode,
    removeSpikes,
    fractureRock,
    restorePeak,
    carveBasins,
    applyStrokes,
    clampHeights,
    applyHeightConstraints,
    updateBorder,
    levelPads,
  ],
  lakes: [fillPonds, fillLakes],
  streams: [carveStreams],
  biomes: [computeMoisture, assignBiomes],
};

/**
 * Generates the terrain of one region, yielding progress. `findSprings` is called between erosion and lakes, and the
 * depressions at the points that it returns are filled as ponds.
 */
export function* generateRegion(
  plan: TerrainPlan,
  column: number,
  row: number,
  findSprings?: (region: Region) => Task<Point[]>,
): Task<Region> {
  yield { stage: "heights", fraction: 0 };
  const region = createRegion(plan, column, row);
  // Heights that the level supplies (by heightmap, coarse grid or agent-based generator) have their own scale.
  const hillHeight =
    plan.elevationModel || plan.lattice || plan.swarmHeights
      ? Math.max(0, rangeOf(region.heights.values)[1])
      : plan.hillHeight;
  const context: StageContext = {
    plan,
    region,
    hillHeight,
    lockedVertices: new Set(),
    hardness: createGrid(coarseSize(plan)),
    springs: [],
  };
  const stages = Object.entries(STAGES);
  for (const [index, [stage, steps]] of stages.entries()) {
    const fractionAt = (stepIndex: number): number => (index + 0.2 + stepIndex / steps.length) / (stages.length + 0.2);
    if (stage === "lakes" && findSprings)
      context.springs = yield* subtask(findSprings(region), fractionAt(0), fractionAt(0));
    for (const [stepIndex, step] of steps.entries()) {
      yield { stage, fraction: fractionAt(stepIndex) };
      step(context);
    }
  }
  measureChunks(region, plan.settings.chunkSize, wholeGrid(plan));
  return region;
}

function createRegion(plan: TerrainPlan, column: number, row: number): Region {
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
    seaDistance: createGrid(coarseSize(plan)),
    summit: 0,
    biomes: new Uint8Array(plan.columns * plan.rows),
    chunkLevels: createChunkLevels(plan),
    revision: 0,
  };
}

/**
 * The border is the ring of heights just outside the region, used for normals. The first one stays valid only where
 * land continues unchanged into the neighbours. Otherwise it is extrapolated from the final heights.
 */
function updateBorder({ plan, region: { heights } }: StageContext): void {
  if (!hasContinuousLand(plan)) Object.assign(heights.border, withExtrapolatedBorder(heights).border);
}
