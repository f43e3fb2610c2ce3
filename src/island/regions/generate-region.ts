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

/** One square of the world's grid: its terrain, trees and animal groups. It depends only on the level and its place. */
export interface GeneratedRegion {
  readonly region: Region;
  readonly packedTrees: PackedTrees;
  /** About the ponds and trees that the level asked for and could not have. */
  readonly warnings: readonly string[];
  readonly population: PopulationPlan;
}

/** Terrain alone, for a query about a place that is not loaded. */
export function generateRegionTerrain({ terrain }: IslandPlan, column: number, row: number): Region {
  return finishTask(generateRegion(terrain, column, row));
}

export function* generatePopulatedRegion(islandPlan: IslandPlan, column: number, row: number): Task<GeneratedRegion> {
  const { terrain: plan } = islandPlan;
  const { region, swarmPositionsOf, warnings } = yield* subtask(generateGround(islandPlan, column, row), 0, 0.5);
  const terrain = new Terrain(plan, region);
  const seed = `${plan.seed}/${column}/${row}`;
  const extent = islandBounds(plan, column, row);
  const forest = yield* subtask(growForest(islandPlan, terrain, extent, seed, swarmPositionsOf), 0.5, 0.95);
  yield { stage: "animals", fraction: 0.95 };
  // A level's animal counts are for a full-sized island, and those of an endless world may be smaller.
  const { scale } = islandEllipse(plan, column, row);
  const species = islandPlan.fauna.map((each) => ({ ...each, population: Math.ceil(each.population * scale * scale) }));
  return {
    region,
    packedTrees: forest.packedTrees,
    warnings: [...warnings, ...forest.warnings],
    population: planPopulation(terrain, extent, species, createRandom(seed, "population")),
  };
}
