import { createIsland, parseLevel } from "skerry";
import type { Playable } from "../levels.js";
import type { Files } from "../own-files.js";
import { textOf } from "../page.js";
import { withValue } from "./level-text.js";

/** A level's text, and its files under the paths that it gives. `atHand` are kept too, in case a mistake hides their use. */
export async function gather(
  { text, seed, readFile }: Playable,
  atHand: Files = new Map(),
): Promise<{ text: string; files: Files }> {
  const files = new Map<string, Uint8Array>();
  const stop = new AbortController();
  const keep = async (path: string): Promise<Uint8Array> =>
    files.set(path, await readFile(path)).get(path) as Uint8Array;
  try {
    // Every file is read before any work begins, so the first progress is the time to stop.
    (
      await createIsland(parseLevel(text), { readFile: keep, signal: stop.signal, onProgress: () => stop.abort() })
    ).dispose();
  } catch {
    const read = new Set(files.values());
    if (!stop.signal.aborted)
      for (const [name, bytes] of atHand) if (!read.has(bytes) && textOf(bytes) !== text) files.set(name, bytes);
  }
  return { text: seed === undefined ? text : withValue(text, ["seed"], seed), files };
}
