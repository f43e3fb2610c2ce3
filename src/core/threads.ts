import type { Endpoint } from "comlink";

/** What a web worker and a Node worker thread have in common. */
export interface Thread {
  readonly port: Endpoint;
  terminate(): void;
}

/** Node's own modules are asked for while running, so that a bundler for the browser never meets them. */
export function builtInLoader(): typeof process.getBuiltinModule | undefined {
  return globalThis.process?.getBuiltinModule;
}

export function coreCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? builtInLoader()?.("node:os").availableParallelism() ?? 1;
}
