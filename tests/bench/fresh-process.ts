import { execFileSync } from "node:child_process";

/** Runs one probe in a process of its own, so that it starts cold and its memory is its own. */
export function inFreshProcess(probe: string, input: unknown) {
  const words = ["--expose-gc", process.env.SKERRY_SCRIPT, "--probe", probe, "--input", JSON.stringify(input)];
  // Babylon prints a greeting first.
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }).trim().split("\n").at(-1));
}

/** Megabytes of heap and array buffers that are still in use. */
export function liveMegabytes(): number {
  // The second pass waits for the first one's array buffers to be swept.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
