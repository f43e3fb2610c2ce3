import { transfer } from "comlink";
import { runTask, type TaskOptions } from "../../core/task.js";
import { type RunningWorker, startWorker } from "../../core/workers.js";
import type { SaveWorker } from "./save.worker.js";
import { decodeSaveFile, encodeSaveFile, type SaveFile } from "./save-file.js";

// Compression is most of the cost of a save. It runs in a worker, or else time-sliced on this thread.

/** The save's arrays are handed to the worker, and cannot be used afterwards. */
export async function encodeInBackground(save: SaveFile, options: TaskOptions): Promise<Uint8Array> {
  const worker = await startSaveWorker();
  if (!worker) return runTask(encodeSaveFile(save), options);
  const buffers = save.contents.arrays.map(({ buffer }) => buffer);
  return worker
    .callWithProgress((api, report) => api.encode(transfer(save, buffers), report), options)
    .finally(worker.stop);
}

export async function decodeInBackground(
  file: Uint8Array,
  latestVersion: number,
  options: TaskOptions,
): Promise<SaveFile> {
  const worker = await startSaveWorker();
  const decoded = await worker
    ?.callWithProgress((api, report) => api.decode(file, latestVersion, report), options)
    // An error loses its class and its code on the way from a worker, so a bad file is read again here.
    .catch(() => undefined)
    .finally(worker.stop);
  return decoded ?? runTask(decodeSaveFile(file, latestVersion), options);
}

function startSaveWorker(): Promise<RunningWorker<SaveWorker> | undefined> {
  return startWorker<SaveWorker>(() => import("./save.worker.js?worker&inline"));
}
