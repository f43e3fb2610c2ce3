import type { Endpoint } from "comlink";

/** What a web worker and a Node worker thread have in common. */
export interface Thread {
  readonly port: Endpoint;
  terminate(): void;
}

/**
 * Loads Node's built-in modules at run time, with no import for a browser bundler to see. Undefined in a browser.
 * @internal A game need not have Node's types.
 */
export function nodeModuleLoader(): typeof process.getBuiltinModule | undefined {
  return globalThis.process?.getBuiltinModule;
}

export function coreCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? nodeModuleLoader()?.("node:os").availableParallelism() ?? 1;
}
