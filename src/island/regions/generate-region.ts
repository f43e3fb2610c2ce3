import { createRandom } from "../../core/random.js";
import { finishTask, subtask, type Task } from "../../core/task.js";
import { type PopulationPlan, planPopulation } from "../../fauna/habitats/plan-population.js";
import type { PackedTrees } from "../../forest/packed-trees.js";
import { generateRegion } from "../../terrain/generate-region.js";
import { islandBounds, islandEllipse } from "../../terrain/island-ellipse.js";
import type { Region } from "../../terrain/region.js";
import { Terrain } from "../../terrain/terrain.js";
import type { IslandPlan } from "../plan.js";
import { generateGround } from "./generate-ground.js";
import { growForest } from "./grow-forest.js";

/** A region's terrain, trees and animal groups, as plain data. It depends only on the plan and on its place. */
export interface GeneratedRegion {
  readonly region: Region;
  readonly stand: PackedTrees;
  /** What the level's ponds and placements asked for and could not have. */
  readonly warnings: readonly string[];
  readonly population: PopulationPlan;
}

/** Terrain alone, for a query about a place that is not loaded. */
export function generateBareRegion({ terrain }: IslandPlan, column: number, row: number): Region {
  return finishTask(generateRegion(terrain, column, row));
}

export function* generateLivingRegion(islandPlan: IslandPlan, column: number, row: number): Task<GeneratedRegion> {
  const { terrain: plan } = islandPlan;
  const { region, sitesOf, warnings } = yield* subtask(generateGround(islandPlan, column, row), 0, 0.5);
  const terrain = new Terrain(plan, region);
  const seed = `${plan.seed}/${column}/${row}`;
  const extent = islandBounds(plan, column, row);
  const forest = yield* subtask(growForest(islandPlan, terrain, extent, seed, sitesOf), 0.5, 0.95);
  yield { stage: "animals", fraction: 0.95 };
  // A level's counts are for a full-sized island.
  const { scale } = islandEllipse(plan, column, row);
  const species = islandPlan.fauna.map((each) => ({ ...each, population: Math.ceil(each.population * scale * scale) }));
  return {
    region,
    stand: forest.stand,
    warnings: [...warnings, ...forest.warnings],
    population: planPopulation(terrain, extent, species, createRandom(seed, "population")),
  };
}
