import { atPlace, SkerryError } from "../../core/errors.js";
import { checkOptionNames } from "../../core/options.js";
import { InvalidSaveError } from "../../core/saving.js";
import {
  checkTaskOptions,
  finishTask,
  reportingBetween,
  runTask,
  subtask,
  type Task,
  type TaskOptions,
} from "../../core/task.js";
import { checkContentsSize, fromContents, toContents } from "../../formats/save/contents.js";
import { encodeInBackground } from "../../formats/save/in-background.js";
import { encodeSaveFile, type SaveFile } from "../../formats/save/save-file.js";
import { checkLevel } from "../parse-level.js";
import type { IslandWorld } from "../world.js";
import { SAVE_VERSION } from "./migrations.js";
import { remapSavedIndices } from "./names.js";
import { checkState, type IslandFields, stateOf } from "./state.js";

/** The fraction of the work that is done when compression begins. */
const CHECKED = 0.1;

export function saveIsland(island: IslandFields, world: IslandWorld): Uint8Array {
  const save = takeSnapshot(island, world);
  finishTask(checkLoadable(save));
  return finishTask(encodeSaveFile(save));
}

/** The snapshot is taken before this returns, so the island may go on running, or be disposed. */
export async function saveIslandAsync(
  island: IslandFields,
  world: IslandWorld,
  given?: TaskOptions,
): Promise<Uint8Array> {
  const options = checkOptionNames("saveAsync", given, ["onProgress", "signal"]);
  checkTaskOptions("saveAsync", options);
  const save = takeSnapshot(island, world);
  // The caller's frame has paid for the snapshot, so the rest waits until that frame is over.
  await new Promise((resume) => setTimeout(resume));
  await runTask(checkLoadable(save), reportingBetween(options, 0, CHECKED, "saving"));
  const file = await encodeInBackground(save, reportingBetween(options, CHECKED, 1, "saving"));
  options.onProgress?.({ stage: "ready", fraction: 1 });
  return file;
}

function takeSnapshot(island: IslandFields, world: IslandWorld): SaveFile {
  return { version: SAVE_VERSION, contents: toContents(stateOf(island, world)) };
}

/** The game can write anything to a component. Better to throw now than to write a save that will not load. */
function* checkLoadable({ contents }: SaveFile): Task<void> {
  checkContentsSize(contents);
  try {
    const state = yield* checkState(fromContents(contents));
    atPlace("save: island.level", () => checkLevel(JSON.parse(state.level)));
    // Mapping the save's lists of names on to themselves changes nothing, but throws for an index that is out of range.
    yield* subtask(remapSavedIndices(state, state.names), 1, 1);
  } catch (error) {
    if (!(error instanceof InvalidSaveError)) throw error;
    const remedy = "Look for a wrong value, such as NaN, that the game wrote there.";
    throw new SkerryError("invalid-argument", `save: the island's ${error.part} could not be loaded again. ${remedy}`);
  }
}
