import { reserveEntities } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import { lerp } from "../core/maths.js";
import { optionsOf } from "../core/options.js";
import { checkTaskOptions, runTask, type Task, type TaskOptions } from "../core/task.js";
import type { AnimalBehaviour } from "../fauna/custom.js";
import { MAX_ANIMALS } from "../fauna/species-schema.js";
import { canStand } from "../forest/habitat.js";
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
import type { Level, LevelInput } from "./level.js";
import type { ReadFile } from "./level-files.js";
import { LivingIsland } from "./living-island.js";
import { checkLevel } from "./parse-level.js";
import { plant } from "./plant-and-remove.js";
import { createIslandWorld, type IslandWorld } from "./world.js";

const TREES_PER_SLICE = 4096;
const ENTITIES_END = 0.99;
/** About as many chunks and grains as there ever are. */
const OTHER_ENTITIES = 4096;

export interface CreateOptions extends TaskOptions {
  readonly readFile?: ReadFile;
  /** The behaviours that the level's species name as `custom`. */
  readonly behaviours?: Readonly<Record<string, AnimalBehaviour>>;
}

/** Generates an island and grows its forest. In a browser the work is done off the main thread. */
export async function createIsland(level: LevelInput = {}, given?: CreateOptions): Promise<Island> {
  const options = checkOptions(given);
  const blueprint = await drawBlueprint(checkLevel(level), options.readFile);
  const behaviours = checkBehaviours(blueprint, options.behaviours);
  const grower = await Grower.start(blueprint);
  try {
    const home = await grower.growHome(options);
    const { world, warnings } = await runTask(bringToLife(blueprint, grower, home, behaviours), options);
    if (blueprint.level.elements.paths.length > 0) warnings.push(...(await direct(world, options)));
    streamChunks(world);
    const island = new LivingIsland(blueprint.level, world, warnings);
    options.onProgress?.({ stage: "ready", fraction: 1 });
    if (!blueprint.level.terrain.endless) grower.stop();
    return island;
  } catch (error) {
    grower.stop();
    throw error;
  }
}

function checkOptions(given?: CreateOptions): CreateOptions {
  const options = optionsOf("createIsland", given, ["onProgress", "signal", "readFile", "behaviours"]);
  checkTaskOptions("createIsland", options);
  if (options.readFile !== undefined && typeof options.readFile !== "function")
    throw new SkerryError("invalid-argument", "createIsland: readFile must be a function.");
  return options;
}

function checkBehaviours({ fauna }: Blueprint, given: CreateOptions["behaviours"]): Map<string, AnimalBehaviour> {
  const behaviours = new Map(Object.entries(given ?? {}));
  for (const { name, behaviours: rules } of fauna) {
    for (const rule of rules) {
      if (rule.kind !== "custom" || typeof behaviours.get(rule.name) === "function") continue;
      const remedy = `Give createIsland that function, as { behaviours: { ${JSON.stringify(rule.name)}: … } }.`;
      throw new SkerryError(
        "invalid-argument",
        `The species "${name}" has the custom behaviour "${rule.name}". ${remedy}`,
      );
    }
  }
  return behaviours;
}

function* bringToLife(
  blueprint: Blueprint,
  grower: Grower,
  home: GrownRegion,
  behaviours: Map<string, AnimalBehaviour>,
): Task<{ world: IslandWorld; warnings: string[] }> {
  const { level, plan } = blueprint;
  const { endless } = level.terrain;
  const world = createIslandWorld(blueprint, new Terrain(plan, home.region, endless), createLands(grower), behaviours);
  const others = blueprint.forest.maxSeeds + MAX_ANIMALS + OTHER_ENTITIES;
  if (standSize(home.stand) > others) reserveEntities(world, others);
  const key = regionKey(0, 0);
  const land = createLand(home, key, endless ? firstIdOf(key) : 1);
  world.lands.loaded.set(key, land);
  do {
    yield { stage: "entities", fraction: lerp(0.96, ENTITIES_END, land.treesPlaced / standSize(land.stand) || 0) };
    placeTrees(world, land, TREES_PER_SLICE);
  } while (!hasAllTrees(land));
  land.hasAnimals = true;
  releaseAnimals(world, land, Infinity);
  if (!endless) world.nextId = home.population.groups.reduce((id, { count }) => id + count, 1 + land.treesPlaced);
  const warnings = [...(endless ? [] : home.warnings), ...home.population.warnings, ...plantLevelTrees(world, level)];
  return { world, warnings };
}

/** The solvers are loaded only for a level that has paths. */
async function direct(world: IslandWorld, { onProgress, signal }: TaskOptions): Promise<string[]> {
  onProgress?.({ stage: "directing", fraction: ENTITIES_END });
  const { directElements } = await import("./direct.js");
  return directElements(world, { signal });
}

/** Returns a warning for each that has nowhere to stand, as may happen when a level is given another seed. */
function plantLevelTrees(world: IslandWorld, { forest }: Level): string[] {
  return forest.trees.flatMap(({ species, ...place }, index) => {
    if (!canStand(world, place.x, place.z))
      return `forest.trees[${index}] is in water, on a pad or in an exclusion area, so it was not planted.`;
    plant(world, species, place);
    return [];
  });
}
