import { SkerryError } from "../core/errors.js";
import { lerp } from "../core/maths.js";
import { checkOptionNames } from "../core/options.js";
import { checkTaskOptions, runTask, type Task, type TaskOptions } from "../core/task.js";
import type { AnimalBehaviour } from "../fauna/custom-behaviour.js";
import { spawnAnimals } from "../fauna/spawn.js";
import { canTreeStand } from "../forest/habitat.js";
import { packedTreeCount } from "../forest/packed-trees.js";
import { regionKey } from "../terrain/layout.js";
import { streamChunks } from "../terrain/stream-chunks.js";
import { Terrain } from "../terrain/terrain.js";
import { checkBehaviours } from "./behaviours.js";
import type { ReadFile } from "./files/read-file.js";
import type { Island } from "./island.js";
import { type Level, type LevelInput, levelSchema } from "./level.js";
import { LivingIsland } from "./living-island.js";
import { checkLevel } from "./parse-level.js";
import { type IslandPlan, planIsland } from "./plan.js";
import { plant } from "./plant-and-remove.js";
import { spawnGeneratedAnimals } from "./regions/animals.js";
import type { GeneratedRegion } from "./regions/generate-region.js";
import { RegionGenerator } from "./regions/region-generator.js";
import { createIslandRegions, createLoadedRegion, firstIdOf } from "./regions/regions.js";
import { loadStreamer } from "./regions/stream-regions.js";
import { hasAllTrees, placeTrees } from "./regions/trees.js";
import { findStart } from "./start.js";
import { createIslandWorld, type IslandWorld, type RegionStreamer, reserveIdsBelowTrees } from "./world.js";

const TREES_PER_SLICE = 4096;
/** The progress at which adding entities begins and ends. */
const ENTITIES_START = 0.96;
const ENTITIES_END = 0.99;

export interface CreateOptions extends TaskOptions {
  readonly readFile?: ReadFile;
  /** The game's own steering functions, by the names that the level's animal species give as `custom` behaviours. */
  readonly behaviours?: Readonly<Record<string, AnimalBehaviour>>;
}

/** Generates an island and grows its forest. In a browser the work is done off the main thread. */
export async function createIsland(level: LevelInput = {}, given?: CreateOptions): Promise<Island> {
  const options = checkOptions(given);
  const islandPlan = await planIsland(checkLevel(level), options.readFile);
  const behaviours = checkBehaviours("createIsland", islandPlan, options.behaviours);
  const streamer = await loadStreamer(islandPlan.level);
  const generator = await RegionGenerator.start(islandPlan);
  try {
    const originRegion = await generator.generateOriginRegion(options);
    const { world, warnings } = await runTask(
      buildWorld(islandPlan, generator, streamer, originRegion, behaviours),
      options,
    );
    if (islandPlan.level.elements.paths.length > 0) warnings.push(...(await prepareFireAndWaterPaths(world, options)));
    streamChunks(world);
    const start = findStart(world);
    if (world.ground.waterAt(start.x, start.z) > 0)
      warnings.unshift("There is no dry land to start on. Check terrain.size and terrain.spacing.");
    const island = new LivingIsland(islandPlan.level, world, warnings, start);
    options.onProgress?.({ stage: "ready", fraction: 1 });
    if (!islandPlan.level.terrain.endless) generator.stop();
    return island;
  } catch (error) {
    generator.stop();
    throw error;
  }
}

function checkOptions(given?: CreateOptions): CreateOptions {
  const options = checkOptionNames("createIsland", given, ["onProgress", "signal", "readFile", "behaviours"]);
  checkTaskOptions("createIsland", options);
  const misplaced = Object.keys(options).find((key) => Object.hasOwn(levelSchema.shape, key));
  if (misplaced)
    throw new SkerryError("invalid-argument", `createIsland: ${misplaced} belongs in the level, its first argument.`);
  if (options.readFile !== undefined && typeof options.readFile !== "function")
    throw new SkerryError("invalid-argument", "createIsland: readFile must be a function.");
  return options;
}

function* buildWorld(
  islandPlan: IslandPlan,
  generator: RegionGenerator,
  streamer: RegionStreamer | undefined,
  originRegion: GeneratedRegion,
  behaviours: Map<string, AnimalBehaviour>,
): Task<{ world: IslandWorld; warnings: string[] }> {
  const { level, terrain: plan } = islandPlan;
  const { endless } = level.terrain;
  const terrain = new Terrain(plan, originRegion.region, generator.generateTerrain);
  const world = createIslandWorld(islandPlan, terrain, createIslandRegions(generator), streamer, behaviours);
  reserveIdsBelowTrees(world, packedTreeCount(originRegion.packedTrees));
  // An endless world is a grid of regions. A finite island is only the one at the origin.
  const key = regionKey(0, 0);
  const loaded = createLoadedRegion(originRegion, key, endless ? firstIdOf(key) : 1);
  world.regions.loaded.set(key, loaded);
  do {
    yield {
      stage: "entities",
      fraction: lerp(ENTITIES_START, ENTITIES_END, loaded.treesPlaced / packedTreeCount(loaded.packedTrees) || 0),
    };
    placeTrees(world, loaded, TREES_PER_SLICE);
  } while (!hasAllTrees(loaded));
  loaded.hasAnimals = true;
  spawnGeneratedAnimals(world, loaded, Infinity);
  if (!endless)
    world.nextId = originRegion.population.groups.reduce((id, { count }) => id + count, 1 + loaded.treesPlaced);
  const warnings = [
    ...(endless ? [] : originRegion.warnings),
    ...originRegion.population.warnings,
    ...plantLevelTrees(world, level),
    ...spawnLevelGroups(world, level),
  ];
  return { world, warnings };
}

/** Edits the ground so that fire and water follow the paths that the level scripts. That code is loaded only here. */
async function prepareFireAndWaterPaths(world: IslandWorld, { onProgress, signal }: TaskOptions): Promise<string[]> {
  onProgress?.({ stage: "directing", fraction: ENTITIES_END });
  const { solveLevelPaths } = await import("./solve-level-paths.js");
  return solveLevelPaths(world, { signal });
}

/** Returns a warning for each tree that has nowhere to stand, as may happen when a level is given another seed. */
function plantLevelTrees(world: IslandWorld, { forest }: Level): string[] {
  return forest.trees.flatMap(({ species, ...place }, index) => {
    if (!canTreeStand(world, place.x, place.z))
      return `forest.trees[${index}] is in water, on a pad or in an exclusion area, so it was not planted.`;
    plant(world, species, place);
    return [];
  });
}

/** Returns a warning for each of the level's groups of animals that cannot be spawned. */
function spawnLevelGroups(world: IslandWorld, { fauna }: Level): string[] {
  return fauna.groups.flatMap(({ species, ...group }, index) => {
    try {
      spawnAnimals(world, species, group);
      return [];
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      return `fauna.groups[${index}]: ${error.message}`;
    }
  });
}
