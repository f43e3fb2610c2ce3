import { createCoreWorld } from "../core/world.js";
import { addFauna, type FaunaWorld } from "../fauna/world.js";
import { addSeedBodies, type SeedBodyWorld } from "../forest/seed-bodies.js";
import { addForest } from "../forest/world.js";
import { addPhysics, type PhysicsWorld } from "../physics/world.js";
import type { Terrain } from "../terrain/terrain.js";
import { addTerrain, type TerrainWorld } from "../terrain/world.js";
import { addWind, type WindWorld } from "../wind/world.js";
import type { Level } from "./level.js";

/** The one bitECS world, with every subject's components and state. */
export type IslandWorld = TerrainWorld & WindWorld & SeedBodyWorld & PhysicsWorld & FaunaWorld;

export function createIslandWorld(level: Level, terrain: Terrain): IslandWorld {
  const { seed, bounds, north, spacing } = terrain.plan;
  const land = addWind(addTerrain(createCoreWorld(seed), terrain), level.wind, bounds, north);
  return addFauna(addSeedBodies(addPhysics(addForest(land, level.forest), spacing)));
}
