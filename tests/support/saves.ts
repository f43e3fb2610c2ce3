import { finishTask } from "../../src/core/task.js";
import { fromContents, toContents } from "../../src/formats/save/contents.js";
import { decodeSaveFile, encodeSaveFile } from "../../src/formats/save/save-file.js";
import { createIsland } from "../../src/index.js";
import { SAVE_VERSION } from "../../src/island/saves/migrations.js";
import { STIRRED_LEVEL, stir } from "./stir.js";

/** What a save holds, unchecked, for a test to change and write back. */
export const readState = (file) => fromContents(finishTask(decodeSaveFile(file, SAVE_VERSION)).contents);

export const writeState = (state) => finishTask(encodeSaveFile({ version: SAVE_VERSION, contents: toContents(state) }));

/** An island on which something of every kind is under way. */
export async function busyIsland(seed, seconds) {
  const island = await createIsland({ ...STIRRED_LEVEL, seed });
  stir(island, seconds);
  return island;
}
