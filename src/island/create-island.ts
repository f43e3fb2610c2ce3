import { runTask, type Task, type TaskOptions } from "../core/task.js";
import { standSize } from "../forest/stand.js";
import { regionKey } from "../terrain/layout.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import { Terrain } from "../terrain/terrain.js";
import { type Blueprint, drawBlueprint } from "./blueprint.js";
import type { Island } from "./island.js";
import { releaseAnimals } from "./lands/animals.js";
import type { GrownRegion } from "./lands/grow-region.js";
import { Grower } from "./lands/grower.js";
import { createLand, createLands, firstIdOf } from "./lands/lands.js";
import { hasAllTrees, placeTrees } from "./lands/trees.js";
import type { LevelInput } from "./level.js";
import type { ReadFile } from "./level-files.js";
import { LivingIsland } from "./living-island.js";
import { checkLevel } from "./parse-level.js";
import { createIslandWorld } from "./world.js";

const TREES_PER_SLICE = 4096;

export interface CreateOptions extends TaskOptions {
  readonly readFile?: ReadFile;
}

/** Generates an island and grows its forest. In a browser the work is done off the main thread. */
export async function createIsland(level: LevelInput = {}, options: CreateOptions = {}): Promise<Island> {
  const blueprint = await drawBlueprint(checkLevel(level), options.readFile);
  const grower = await Grower.start(blueprint);
  try {
    const island = await runTask(bringToLife(blueprint, grower, await grower.growHome(options)), options);
    options.onProgress?.({ stage: "ready", fraction: 1 });
    if (!blueprint.level.terrain.endless) grower.stop();
    return island;
  } catch (error) {
    grower.stop();
    throw error;
  }
}

function* bringToLife({ level, plan }: Blueprint, grower: Grower, home: GrownRegion): Task<Island> {
  const { endless } = level.terrain;
  const world = createIslandWorld(level, new Terrain(plan, home.region, endless), createLands(grower));
  const key = regionKey(0, 0);
  const land = createLand(home, key, endless ? firstIdOf(key) : 1);
  world.lands.loaded.set(key, land);
  do {
    yield { stage: "entities", fraction: 0.96 + (0.04 * land.treesPlaced) / (standSize(land.stand) + 1) };
    placeTrees(world, land, TREES_PER_SLICE);
  } while (!hasAllTrees(land));
  land.hasAnimals = true;
  releaseAnimals(world, land, Infinity);
  if (!endless) world.nextId = home.population.groups.reduce((id, { count }) => id + count, 1 + land.treesPlaced);
  streamChunks(world);
  return new LivingIsland(level, world, home.population.warnings);
}
