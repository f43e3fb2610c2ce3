import type { Endpoint } from "comlink";

/** What a web worker and a Node worker thread have in common. */
export interface Thread {
  readonly port: Endpoint;
  terminate(): void;
}

/** Gives a worker's script the two globals that it has in a browser. */
const PRELUDE = `{
  const { port } = process.getBuiltinModule("node:worker_threads").workerData;
  for (const name of ["addEventListener", "postMessage"]) globalThis[name] = port[name].bind(port);
}`;

/** Node's own modules are asked for while running, so that a bundler for the browser never meets them. */
function builtInLoader(): typeof process.getBuiltinModule | undefined {
  return globalThis.process?.getBuiltinModule;
}

export function coreCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? builtInLoader()?.("node:os").availableParallelism() ?? 1;
}

/** Runs a bundled worker on one of Node's threads. It throws if this is not Node, or the worker was not bundled. */
export function startNodeThread(Bundled: new () => Worker, onError: () => void): Thread {
  const threads = builtInLoader()?.("node:worker_threads");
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
