import type { Bounds } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import { createCoreWorld } from "../../core/world.js";
import { generateForest } from "../../forest/generate-forest.js";
import { type PackedTrees, packTrees } from "../../forest/packed-trees.js";
import type { ForestRegion } from "../../forest/placements/planter.js";
import { addForest } from "../../forest/world.js";
import type { Terrain } from "../../terrain/terrain.js";
import { addTerrain } from "../../terrain/world.js";
import { addWind } from "../../wind/world.js";
import type { IslandPlan } from "../plan.js";

const SECONDS_PER_STEP = 2.5;

/** Grows the forest that the player finds, from a few first trees, in a temporary ECS world. */
export function* growForest(
  { level, terrain: plan, forest }: IslandPlan,
  terrain: Terrain,
  extent: Bounds,
  seed: string,
  swarmPositionsOf: ForestRegion["swarmPositionsOf"],
): Task<{ packedTrees: PackedTrees; warnings: string[] }> {
  // A tree's seed crosses a gust within one step this long, so gusts would only add to its random turbulence.
  const windy = addWind(addTerrain(createCoreWorld(seed), terrain), { ...level.wind, gusts: 0 }, plan.north);
  const world = addForest(windy, forest);
  const warnings = yield* generateForest(
    world,
    { seed: plan.seed, mapBounds: plan.bounds, extent, swarmPositionsOf },
    SECONDS_PER_STEP,
  );
  return { packedTrees: packTrees(world), warnings };
}
