import type { Endpoint } from "comlink";
import { coreCount, nodeModuleLoader, type Thread } from "./threads.js";
import { connect, type RunningWorker, startWebWorker, type WorkerApi, type WorkerModule } from "./workers.js";

const MAX_WORKERS = 8;

/** Gives a worker's script the two globals that it has in a browser. */
const PRELUDE = `{
  const { port } = process.getBuiltinModule("node:worker_threads").workerData;
  for (const name of ["addEventListener", "postMessage"]) globalThis[name] = port[name].bind(port);
}`;

/** Starts a worker for each core, in Node too, for work long enough to repay that. The list may be empty. */
export async function startWorkers<Api extends WorkerApi>(load: () => WorkerModule): Promise<RunningWorker<Api>[]> {
  const start = typeof Worker === "undefined" ? startNodeThread : startWebWorker;
  const starting = Array.from({ length: Math.min(MAX_WORKERS, coreCount()) }, () => connect<Api>(load, start));
  return (await Promise.all(starting)).filter((worker) => worker !== undefined);
}

/** Runs a bundled worker on one of Node's threads. It throws if this is not Node, or the worker was not bundled. */
function startNodeThread(Bundled: new () => Worker, onError: () => void): Thread {
  const threads = nodeModuleLoader()?.("node:worker_threads");
  const script = /^data:[^,]*,(.*)/s.exec(scriptUrlOf(Bundled))?.[1];
  if (!threads || !script) throw new Error("There are no threads here.");
  const { port1, port2 } = new threads.MessageChannel();
  const options = { eval: true, workerData: { port: port2 }, transferList: [port2] };
  const thread = new threads.Worker(PRELUDE + decodeURIComponent(script), options).on("error", onError);
  return { port: port1 as unknown as Endpoint, terminate: () => void thread.terminate() };
}

/** Vite's inline worker passes its script only to the global `Worker`, so stub that for one call to capture it. */
function scriptUrlOf(Bundled: new () => Worker): string {
  let given = "";
  class WorkerStub {
    constructor(url: string) {
      // When a blob URL fails, Vite's wrapper tries again with a data URL, which holds the script itself.
      if (url.startsWith("blob:")) throw new Error("Give the script.");
      given = url;
    }
  }
  try {
    Reflect.set(globalThis, "Worker", WorkerStub);
    new Bundled();
    return given;
  } finally {
    Reflect.deleteProperty(globalThis, "Worker");
  }
}
