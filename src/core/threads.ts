import type { Endpoint } from "comlink";

/** A worker, as far as `startWorker` needs one. */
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
function builtIn(): typeof process.getBuiltinModule | undefined {
  return globalThis.process?.getBuiltinModule;
}

export function coreCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? builtIn()?.("node:os").availableParallelism() ?? 1;
}

/** Runs a bundled worker on one of Node's threads. It throws if this is not Node, or the worker was not bundled. */
export function startNodeThread(Bundled: new () => Worker, onError: () => void): Thread {
  const threads = builtIn()?.("node:worker_threads");
  const script = /^data:[^,]*,(.*)/s.exec(scriptUrlOf(Bundled))?.[1];
  if (!threads || !script) throw new Error("There are no threads here.");
  const { port1, port2 } = new threads.MessageChannel();
  const options = { eval: true, workerData: { port: port2 }, transferList: [port2] };
  const thread = new threads.Worker(PRELUDE + decodeURIComponent(script), options).on("error", onError);
  return { port: port1 as unknown as Endpoint, terminate: () => void thread.terminate() };
}

/** A bundled worker gives its script only to the global `Worker`, so a stand-in for that is there for one call. */
function scriptUrlOf(Bundled: new () => Worker): string {
  let given = "";
  class StandIn {
    constructor(address: string) {
      // Refusing a blob makes it try again with the script itself.
      if (address.startsWith("blob:")) throw new Error("Give the script.");
      given = address;
    }
  }
  try {
    Reflect.set(globalThis, "Worker", StandIn);
    new Bundled();
    return given;
  } finally {
    Reflect.deleteProperty(globalThis, "Worker");
  }
}
