import { createCoreWorld, extendWorld } from "../core/world.js";
import { addFauna, type FaunaWorld } from "../fauna/world.js";
import { addSeedBodies, type SeedBodyWorld } from "../forest/seed-bodies.js";
import { addForest } from "../forest/world.js";
import { addPhysics, type PhysicsWorld } from "../physics/world.js";
import type { Terrain } from "../terrain/terrain.js";
import { addTerrain, type TerrainWorld } from "../terrain/world.js";
import { addWind, type WindWorld } from "../wind/world.js";
import type { Lands } from "./lands/lands.js";
import type { Level } from "./level.js";

/** The one bitECS world, with every subject's components and state. */
export type IslandWorld = TerrainWorld &
  WindWorld &
  SeedBodyWorld &
  PhysicsWorld &
  FaunaWorld & { readonly lands: Lands };

export function createIslandWorld(level: Level, terrain: Terrain, lands: Lands): IslandWorld {
  const { seed, bounds, north, spacing } = terrain.plan;
  const land = addWind(addTerrain(createCoreWorld(seed), terrain), level.wind, bounds, north);
  return extendWorld(addFauna(addSeedBodies(addPhysics(addForest(land, level.forest), spacing))), {}, { lands });
}
