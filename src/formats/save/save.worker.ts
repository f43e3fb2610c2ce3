import { expose, transfer } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import { decodeSaveFile, encodeSaveFile, type SaveFile } from "./save-file.js";

type OnProgress = (progress: Progress) => void;

// Compresses and decompresses save files off the main thread. `finishTask` runs a coroutine to its end.
const api = {
  /** Answering shows that the worker has started. */
  ping(): void {},
  encode(save: SaveFile, onProgress: OnProgress): Uint8Array {
    const file = finishTask(encodeSaveFile(save), onProgress);
    return transfer(file, [file.buffer]);
  },
  decode(file: Uint8Array, latestVersion: number, onProgress: OnProgress): SaveFile {
    const save = finishTask(decodeSaveFile(file, latestVersion), onProgress);
    return transfer(
      save,
      save.contents.arrays.map(({ buffer }) => buffer),
    );
  },
};

export type SaveWorker = typeof api;

expose(api);
