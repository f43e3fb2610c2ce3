import { reserveEntities } from "../core/entities.js";
import { EventQueue } from "../core/events.js";
import { createCoreWorld, extendWorld } from "../core/world.js";
import { addCrops, type CropWorld } from "../crops/world.js";
import { addFireSensor } from "../elements/land/fires.js";
import { addElements, type ElementsWorld } from "../elements/land/world.js";
import { MAX_ANIMALS } from "../fauna/species/species-schema.js";
import { addFauna, type Fauna, type FaunaWorld } from "../fauna/world.js";
import { addForage } from "../forest/forage.js";
import { addSeedBodies, type SeedBodyWorld } from "../forest/seeds/seed-bodies.js";
import { addSeedSteering, type SeedSteeringWorld } from "../forest/seeds/steer-seeds.js";
import { addTreeFuel } from "../forest/tree-fuel.js";
import { addForest } from "../forest/world.js";
import { addPhysics, type PhysicsWorld } from "../physics/world.js";
import { createBoulders } from "../terrain/boulders.js";
import type { Terrain } from "../terrain/terrain.js";
import { addTerrain, type TerrainWorld } from "../terrain/world.js";
import { addWind, type WindWorld } from "../wind/world.js";
import type { IslandEvents } from "./events.js";
import { addGame, type GameWorld } from "./game/world.js";
import type { IslandPlan } from "./plan.js";
import { type IslandRegions, recordRemoval } from "./regions/regions.js";

/** Entity ids to hold back for terrain chunks and wheat grains. */
const OTHER_ENTITIES = 4096;

/** Loads and frees the regions of an endless world: the squares of its grid, each with one island. */
export interface RegionStreamer {
  /** Does one step's share of the work. */
  streamRegions(world: IslandWorld): void;
  /** Does the same in a paused world, where the camera may still move. */
  keepStreaming(world: IslandWorld): void;
  /** Does all the work at once, unless `isWanted` returns false while it waits for the workers. */
  settleRegions(world: IslandWorld, isWanted: () => boolean): Promise<void>;
  /** Whether a step now could block on a region that the workers have not finished. */
  isWaitingForRegions(world: IslandWorld): boolean;
  /** Removes a tree or an animal whose region is not loaded. Returns whether there was one. */
  removeUnloaded(world: IslandWorld, id: number): boolean;
}

interface IslandState extends Pick<IslandPlan, "grammars" | "files"> {
  readonly regions: IslandRegions;
  /** A finite island has none. */
  readonly regionStreamer: RegionStreamer | undefined;
  readonly events: EventQueue<IslandEvents>;
}

/** The one bitECS world, with every subsystem's components and state. */
export type IslandWorld = TerrainWorld &
  WindWorld &
  SeedBodyWorld &
  SeedSteeringWorld &
  CropWorld &
  PhysicsWorld &
  ElementsWorld &
  FaunaWorld &
  GameWorld &
  IslandState;

export function createIslandWorld(
  { level, forest, fauna, grammars, files }: IslandPlan,
  terrain: Terrain,
  regions: IslandRegions,
  regionStreamer: RegionStreamer | undefined,
  behaviours: Fauna["behaviours"],
): IslandWorld {
  const { seed, north, spacing } = terrain.plan;
  const events = new EventQueue<IslandEvents>();
  const withWind = addWind(addTerrain(createCoreWorld(seed), terrain), level.wind, north);
  const withPlants = addCrops(addSeedSteering(addForest(withWind, forest, { events })), level.fields);
  const boulders = createBoulders(terrain, seed, level.terrain.boulders, (x, z) =>
    withPlants.forest.exclusions.covers(x, z),
  );
  const withBoulders = extendWorld(withPlants, {}, { boulders });
  const withPhysics = addTreeFuel(addForage(addSeedBodies(addPhysics(withBoulders, spacing))), (id) =>
    recordRemoval(regions, id),
  );
  return extendWorld(
    addGame(addFauna(addFireSensor(addElements(withPhysics, level.elements)), fauna, behaviours)),
    {},
    { regions, regionStreamer, events, grammars, files },
  );
}

/** Call this before adding a whole forest. It keeps low entity ids for other things, whose arrays then stay short. */
export function reserveIdsBelowTrees(world: IslandWorld, count: number): void {
  const others = world.forest.maxSeeds + MAX_ANIMALS + OTHER_ENTITIES;
  if (count > others) reserveEntities(world, others);
}
