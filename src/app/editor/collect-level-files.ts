import { createIsland, parseLevel } from "skerry";
import type { LevelSource } from "../levels.js";
import { decodeText } from "../page.js";
import type { UserFiles } from "../user-files.js";
import { withValue } from "./level-text.js";

/**
 * Returns a level's text, and every file that it refers to, by the path that the level uses. If the level has an error,
 * the rest of `openedFiles`, which the user opened with it, are kept too: it may need them once it is fixed.
 */
export async function collectLevelFiles(
  { text, seed, readFile }: LevelSource,
  openedFiles: UserFiles = new Map(),
): Promise<{ text: string; files: UserFiles }> {
  const files = new Map<string, Uint8Array>();
  const stop = new AbortController();
  const readAndKeep = async (path: string): Promise<Uint8Array> =>
    files.set(path, await readFile(path)).get(path) as Uint8Array;
  try {
    // `createIsland` reads every file before it generates anything, so abort at its first report of progress.
    (
      await createIsland(parseLevel(text), {
        readFile: readAndKeep,
        signal: stop.signal,
        onProgress: () => stop.abort(),
      })
    ).dispose();
  } catch {
    const read = new Set(files.values());
    if (!stop.signal.aborted)
      for (const [name, bytes] of openedFiles)
        if (!read.has(bytes) && decodeText(bytes) !== text) files.set(name, bytes);
  }
  return { text: seed === undefined ? text : withValue(text, ["seed"], seed), files };
}
