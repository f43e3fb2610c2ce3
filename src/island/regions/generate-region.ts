import { createRandom } from "../../core/random.js";
import { finishTask, subtask, type Task } from "../../core/task.js";
import { type PopulationPlan, planPopulation } from "../../fauna/populate.js";
import type { Stand } from "../../forest/stand.js";
import { generateRegion } from "../../terrain/generate-region.js";
import { extentOf, outlineOf } from "../../terrain/outline.js";
import type { Region } from "../../terrain/region.js";
import { Terrain } from "../../terrain/terrain.js";
import type { IslandPlan } from "../plan.js";
import { growGround } from "./generate-ground.js";
import { growForest } from "./grow-forest.js";

/** A region's terrain, trees and animal groups, as plain data. It depends only on the plan and on its place. */
export interface GrownRegion {
  readonly region: Region;
  readonly stand: Stand;
  /** What the level's ponds and placements asked for and could not have. */
  readonly warnings: readonly string[];
  readonly population: PopulationPlan;
}

/** Terrain alone, for a query about a place that is not loaded. */
export function growBareGround({ terrain }: IslandPlan, column: number, row: number): Region {
  return finishTask(generateRegion(terrain, column, row));
}

export function* growRegion(islandPlan: IslandPlan, column: number, row: number): Task<GrownRegion> {
  const { terrain: plan } = islandPlan;
  const { region, sitesOf, warnings } = yield* subtask(growGround(islandPlan, column, row), 0, 0.5);
  const terrain = new Terrain(plan, region);
  const seed = `${plan.seed}/${column}/${row}`;
  const extent = extentOf(plan, column, row);
  const forest = yield* subtask(growForest(islandPlan, terrain, extent, seed, sitesOf), 0.5, 0.95);
  yield { stage: "animals", fraction: 0.95 };
  // A level's counts are for a full-sized island.
  const { scale } = outlineOf(plan, column, row);
  const species = islandPlan.fauna.map((each) => ({ ...each, population: Math.ceil(each.population * scale * scale) }));
  return {
    region,
    stand: forest.stand,
    warnings: [...warnings, ...forest.warnings],
    population: planPopulation(terrain, extent, species, createRandom(seed, "population")),
  };
}
