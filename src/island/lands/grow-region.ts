import { createRandom } from "../../core/random.js";
import { subtask, type Task } from "../../core/task.js";
import { type PopulationPlan, planPopulation } from "../../fauna/populate.js";
import type { Stand } from "../../forest/stand.js";
import { generateRegion } from "../../terrain/generate-region.js";
import { extentOf, outlineOf } from "../../terrain/outline.js";
import type { Region } from "../../terrain/region.js";
import { Terrain } from "../../terrain/terrain.js";
import type { Blueprint } from "../blueprint.js";
import { growForest } from "./prehistory.js";

/** A region with its life, as plain data. It depends on nothing but the blueprint and its place. */
export interface GrownRegion {
  readonly region: Region;
  readonly stand: Stand;
  readonly population: PopulationPlan;
}

export function* growRegion({ level, plan }: Blueprint, column: number, row: number): Task<GrownRegion> {
  const region = yield* subtask(generateRegion(plan, column, row), 0, 0.5);
  const terrain = new Terrain(plan, region);
  const seed = `${plan.seed}/${column}/${row}`;
  const extent = extentOf(plan, column, row);
  const stand = yield* subtask(growForest(level, terrain, extent, seed), 0.5, 0.95);
  yield { stage: "animals", fraction: 0.95 };
  // A level's counts are for a full-sized island.
  const { scale } = outlineOf(plan, column, row);
  const counts = { ...level.fauna.counts };
  for (const species of Object.keys(counts) as (keyof typeof counts)[])
    counts[species] = Math.ceil(counts[species] * scale * scale);
  return { region, stand, population: planPopulation(terrain, extent, counts, createRandom(seed, "population")) };
}
