import { createCoreWorld, extendWorld } from "../core/world.js";
import { addCrops, type CropWorld } from "../crops/world.js";
import { addFauna, type FaunaWorld } from "../fauna/world.js";
import { addSeedBodies, type SeedBodyWorld } from "../forest/seed-bodies.js";
import { addForest } from "../forest/world.js";
import { addPhysics, type PhysicsWorld } from "../physics/world.js";
import type { Terrain } from "../terrain/terrain.js";
import { addTerrain, type TerrainWorld } from "../terrain/world.js";
import { addWind, type WindWorld } from "../wind/world.js";
import type { Blueprint } from "./blueprint.js";
import type { Lands } from "./lands/lands.js";

interface IslandState extends Pick<Blueprint, "grammars"> {
  readonly lands: Lands;
}

/** The one bitECS world, with every subject's components and state. */
export type IslandWorld = TerrainWorld &
  WindWorld &
  SeedBodyWorld &
  CropWorld &
  PhysicsWorld &
  FaunaWorld &
  IslandState;

export function createIslandWorld({ level, grammars }: Blueprint, terrain: Terrain, lands: Lands): IslandWorld {
  const { seed, bounds, north, spacing } = terrain.plan;
  const bare = addWind(addTerrain(createCoreWorld(seed), terrain), level.wind, bounds, north);
  const green = addCrops(addForest(bare, level.forest), level.fields);
  return extendWorld(addFauna(addSeedBodies(addPhysics(green, spacing))), {}, { lands, grammars });
}
