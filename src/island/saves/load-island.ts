import { atPlace, SkerryError } from "../../core/errors.js";
import { checkOptionNames } from "../../core/options.js";
import { checkSave } from "../../core/saving.js";
import { checkTaskOptions, reportingBetween, runTask, subtask, type Task, type TaskOptions } from "../../core/task.js";
import { asBytes } from "../../core/typed-arrays.js";
import { restoreCrops } from "../../crops/save.js";
import { restoreElements } from "../../elements/land/save.js";
import { restoreFauna } from "../../fauna/save.js";
import { restoreForest } from "../../forest/save.js";
import { fromContents } from "../../formats/save/contents.js";
import { decodeInBackground } from "../../formats/save/in-background.js";
import { restoreEdits, restoreRegion } from "../../terrain/save.js";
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
import { loadStreamer } from "../regions/stream-regions.js";
import { createIslandWorld, type IslandWorld, type RegionStreamer, reserveIdsBelowTrees } from "../world.js";
import { restoreBodies } from "./bodies.js";
import { restoreGame } from "./game.js";
import { migrate, SAVE_VERSION } from "./migrations.js";
import { namesOf, remapSavedIndices } from "./names.js";
import { restoreRegions } from "./regions.js";
import { checkState, type SavedIsland } from "./state.js";

export type LoadOptions = Omit<CreateOptions, "readFile">;

/** The fraction of the work that is done once the file is decompressed, and once it is checked. */
const [DECODED, CHECKED] = [0.5, 0.6];

/**
 * Brings back the island that `save()` wrote, as it was at that moment. Nothing of a finite island is generated
 * again. In a browser the page stays responsive meanwhile.
 */
export async function loadIsland(save: Uint8Array | ArrayBuffer, given?: LoadOptions): Promise<Island> {
  const options = checkOptionNames("loadIsland", given, ["onProgress", "signal", "behaviours"]);
  checkTaskOptions("loadIsland", options);
  const saved = await readState(save, options);
  const level = readLevel(saved);
  const islandPlan = await planOfSave(level, saved);
  const behaviours = checkBehaviours("loadIsland", islandPlan, options.behaviours);
  const streamer = await loadStreamer(level);
  const generator = level.terrain.endless ? await RegionGenerator.start(islandPlan) : new RegionGenerator(islandPlan);
  try {
    const world = await runTask(
      restoreWorld(islandPlan, generator, streamer, behaviours, saved),
      reportingBetween(options, CHECKED, 1),
    );
    options.onProgress?.({ stage: "ready", fraction: 1 });
    const timestepAccumulator = saved.clock.pending;
    return new LivingIsland(level, world, saved.warnings, saved.start, timestepAccumulator);
  } catch (error) {
    generator.stop();
    throw error;
  }
}

async function readState(save: Uint8Array | ArrayBuffer, options: TaskOptions): Promise<SavedIsland> {
  const bytes = asBytes(save);
  if (!bytes)
    throw new SkerryError(
      "invalid-argument",
      "loadIsland takes the bytes that save() gave, as a Uint8Array or an ArrayBuffer.",
    );
  // Copied, since the caller may reuse its buffer before the work is done.
  const file = new Uint8Array(bytes);
  const { version, contents } = await decodeInBackground(
    file,
    SAVE_VERSION,
    reportingBetween(options, 0, DECODED, "heights"),
  );
  return runTask(checkState(migrate(fromContents(contents), version)), reportingBetween(options, DECODED, CHECKED));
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

/**
 * Resolves the saved level from the files in the save. A heightmap is not among them, so its saved `shape` stands in.
 */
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
  streamer: RegionStreamer | undefined,
  behaviours: IslandWorld["fauna"]["behaviours"],
  saved: SavedIsland,
): Task<IslandWorld> {
  const { terrain: plan } = islandPlan;
  // `lands` holds the saved regions, of which a finite island has one, and `scars` the edits to the terrain.
  const { loaded } = saved.lands;
  const { endless } = plan.settings;
  checkSave(endless || (loaded.length === 1 && loaded[0].region.column === 0 && loaded[0].region.row === 0), "regions");
  yield* subtask(remapSavedIndices(saved, namesOf(islandPlan)), 0, 0.1);
  const terrain = new Terrain(plan, undefined, generator.generateTerrain);
  for (const [index, { region }] of loaded.entries()) {
    const [from, to] = [index, index + 1].map((done) => 0.1 + (0.3 * done) / loaded.length);
    terrain.regions.load(yield* subtask(restoreRegion(plan, region), from, to));
  }
  restoreEdits(terrain, saved.scars);

  yield { stage: "entities", fraction: 0.4 };
  const world = createIslandWorld(islandPlan, terrain, createIslandRegions(generator), streamer, behaviours);
  Object.assign(world.clock, { step: saved.clock.step, seconds: saved.clock.seconds });
  world.nextId = saved.nextId;
  world.randomStreams.restore(saved.streams);
  reserveIdsBelowTrees(world, saved.forest.trees.rows);
  restoreRegions(world, saved.lands, terrain.regions.loaded);
  yield* subtask(restoreWind(world, saved.wind), 0.4, 0.45);
  yield* subtask(restoreForest(world, saved.forest), 0.45, 0.85);
  yield* subtask(restoreCrops(world, saved.crops), 0.85, 0.88);
  yield* subtask(restoreElements(world, saved.elements), 0.88, 0.92);
  yield* subtask(restoreFauna(world, saved.fauna, saved.names.animals), 0.92, 0.96);
  yield* subtask(restoreGame(world, saved.game), 0.96, 0.98);
  restoreBodies(world, saved.physics);
  streamChunks(world);
  return world;
}
