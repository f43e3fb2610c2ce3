import { reserveEntities } from "../core/entities.js";
import { EventQueue } from "../core/events.js";
import { createCoreWorld, extendWorld } from "../core/world.js";
import { addCrops, type CropWorld } from "../crops/world.js";
import { addFlames } from "../elements/land/fires.js";
import { addElements, type ElementsWorld } from "../elements/land/world.js";
import { MAX_ANIMALS } from "../fauna/species-schema.js";
import { addFauna, type Fauna, type FaunaWorld } from "../fauna/world.js";
import { addSeedBodies, type SeedBodyWorld } from "../forest/seeds/seed-bodies.js";
import { addSeedPilot, type SeedPilotWorld } from "../forest/seeds/steer-seeds.js";
import { addTimber } from "../forest/timber.js";
import { addWoods } from "../forest/woods.js";
import { addForest } from "../forest/world.js";
import { addPhysics, type PhysicsWorld } from "../physics/world.js";
import { createBoulders } from "../terrain/boulders.js";
import type { Terrain } from "../terrain/terrain.js";
import { addTerrain, type TerrainWorld } from "../terrain/world.js";
import { addWind, type WindWorld } from "../wind/world.js";
import type { Blueprint } from "./blueprint.js";
import type { IslandEvents } from "./events.js";
import { type Lands, noteRemoval } from "./lands/lands.js";

/** About as many chunks and grains as there ever are. */
const OTHER_ENTITIES = 4096;

interface IslandState extends Pick<Blueprint, "grammars" | "files"> {
  readonly lands: Lands;
  readonly events: EventQueue<IslandEvents>;
}

/** The one bitECS world, with every subject's components and state. */
export type IslandWorld = TerrainWorld &
  WindWorld &
  SeedBodyWorld &
  SeedPilotWorld &
  CropWorld &
  PhysicsWorld &
  ElementsWorld &
  FaunaWorld &
  IslandState;

export function createIslandWorld(
  { level, forest, fauna, grammars, files }: Blueprint,
  terrain: Terrain,
  lands: Lands,
  behaviours: Fauna["behaviours"],
): IslandWorld {
  const { seed, north, spacing } = terrain.plan;
  const events = new EventQueue<IslandEvents>();
  const bare = addWind(addTerrain(createCoreWorld(seed), terrain), level.wind, north);
  const green = addCrops(addSeedPilot(addForest(bare, forest, { events })), level.fields);
  const boulders = createBoulders(terrain, seed, level.terrain.boulders, (x, z) =>
    green.forest.exclusions.covers(x, z),
  );
  const stony = extendWorld(green, {}, { boulders });
  const wooded = addTimber(addWoods(addSeedBodies(addPhysics(stony, spacing))), (id) => noteRemoval(lands, id));
  return extendWorld(
    addFauna(addFlames(addElements(wooded, level.elements)), fauna, behaviours),
    {},
    { lands, events, grammars, files },
  );
}

/** Call it before setting down a whole forest. */
export function makeRoomForTrees(world: IslandWorld, count: number): void {
  const others = world.forest.maxSeeds + MAX_ANIMALS + OTHER_ENTITIES;
  if (count > others) reserveEntities(world, others);
}
