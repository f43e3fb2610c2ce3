import { atPlace, SkerryError } from "../../core/errors.js";
import { checkOptionNames } from "../../core/options.js";
import { checkSave } from "../../core/saving.js";
import { checkTaskOptions, runTask, type Task } from "../../core/task.js";
import { asBytes } from "../../core/typed-arrays.js";
import { restoreCrops } from "../../crops/save.js";
import { restoreElements } from "../../elements/land/save.js";
import { restoreFauna } from "../../fauna/save.js";
import { restoreForest } from "../../forest/save.js";
import { readSaveFile } from "../../formats/save/save-file.js";
import { restoreRegion, restoreScars } from "../../terrain/save.js";
import { streamChunks } from "../../terrain/stream-chunks.js";
import { Terrain } from "../../terrain/terrain.js";
import { restoreWind } from "../../wind/save.js";
import { checkBehaviours } from "../behaviours.js";
import type { CreateOptions } from "../create-island.js";
import type { Island } from "../island.js";
import type { Level } from "../level.js";
import { LivingIsland } from "../living-island.js";
import { checkLevel } from "../parse-level.js";
import { type IslandPlan, planIsland } from "../plan.js";
import { RegionGenerator } from "../regions/region-generator.js";
import { createIslandRegions } from "../regions/regions.js";
import { createIslandWorld, type IslandWorld, makeRoomForTrees } from "../world.js";
import { restoreBodies } from "./bodies.js";
import { restoreLands } from "./regions.js";
import { namesOf, type SavedIsland, savedIsland } from "./state.js";

export type LoadOptions = Omit<CreateOptions, "readFile">;

/** Brings back the island that `save()` wrote, as it was at that moment. Nothing of a finite island is generated again. */
export async function loadIsland(save: Uint8Array | ArrayBuffer, given?: LoadOptions): Promise<Island> {
  const options = checkOptionNames("loadIsland", given, ["onProgress", "signal", "behaviours"]);
  checkTaskOptions("loadIsland", options);
  const saved = readState(save);
  const level = readLevel(saved);
  const islandPlan = await planOfSave(level, saved);
  const behaviours = checkBehaviours("loadIsland", islandPlan, options.behaviours);
  const generator = level.terrain.endless ? await RegionGenerator.start(islandPlan) : new RegionGenerator(islandPlan);
  try {
    const world = await runTask(restoreWorld(islandPlan, generator, behaviours, saved), options);
    options.onProgress?.({ stage: "ready", fraction: 1 });
    return new LivingIsland(level, world, saved.warnings, saved.start, saved.clock.pending);
  } catch (error) {
    generator.stop();
    throw error;
  }
}

function readState(save: Uint8Array | ArrayBuffer): SavedIsland {
  const bytes = asBytes(save);
  if (!bytes)
    throw new SkerryError(
      "invalid-argument",
      "loadIsland takes the bytes that save() gave, as a Uint8Array or an ArrayBuffer.",
    );
  const result = savedIsland.safeParse(readSaveFile(bytes));
  checkSave(result.success, result.error?.issues[0].path.join(".").slice(0, 80) || "contents");
  return result.data;
}

function readLevel(saved: SavedIsland): Level {
  let level: unknown;
  try {
    level = JSON.parse(saved.level);
  } catch {
    checkSave(false, "level");
  }
  return atPlace("The save's level", () => checkLevel(level));
}

function planOfSave(level: Level, { files, shape }: SavedIsland): Promise<IslandPlan> {
  const { terrain } = level;
  const withoutHeightmap = (): Level => {
    const coast = { ...terrain.coast, shape: shape.coast };
    return checkLevel({
      ...level,
      terrain: { ...terrain, size: [shape.width, shape.depth], coast, source: undefined, heightmap: {} },
    });
  };
  return planIsland(terrain.heightmap.file === undefined ? level : withoutHeightmap(), (path) => {
    const file = files.find((each) => each.path === path);
    checkSave(file !== undefined, "list of files");
    return file.bytes;
  });
}

function* restoreWorld(
  islandPlan: IslandPlan,
  generator: RegionGenerator,
  behaviours: IslandWorld["fauna"]["behaviours"],
  saved: SavedIsland,
): Task<IslandWorld> {
  const { terrain: plan } = islandPlan;
  const { loaded } = saved.lands;
  const { endless } = plan.settings;
  checkSave(endless || (loaded.length === 1 && loaded[0].region.column === 0 && loaded[0].region.row === 0), "regions");
  const terrain = new Terrain(plan, undefined, generator.endlessGround);
  for (const [rank, { region }] of loaded.entries()) {
    yield { stage: "heights", fraction: (0.5 * rank) / loaded.length };
    terrain.regions.load(restoreRegion(plan, region));
  }
  restoreScars(terrain, saved.scars);

  yield { stage: "entities", fraction: 0.5 };
  const world = createIslandWorld(islandPlan, terrain, createIslandRegions(generator), behaviours);
  checkSave(JSON.stringify(namesOf(world)) === JSON.stringify(saved.names), "list of biomes and species");
  Object.assign(world.clock, { step: saved.clock.step, seconds: saved.clock.seconds });
  world.nextId = saved.nextId;
  world.randomStreams.restore(saved.streams);
  makeRoomForTrees(world, saved.forest.trees.rows);
  restoreLands(world, saved.lands, terrain.regions.loaded);
  restoreWind(world, saved.wind);
  restoreForest(world, saved.forest);
  restoreCrops(world, saved.crops);
  restoreElements(world, saved.elements);
  restoreFauna(world, saved.fauna);
  restoreBodies(world, saved.physics);
  streamChunks(world);
  return world;
}
