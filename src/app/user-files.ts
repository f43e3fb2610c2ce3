import { unzipSync } from "fflate";
import { JSON_FILE, type LevelSource } from "./levels.js";
import { decodeText } from "./page.js";

/** The contents of files that the user opened or dropped, by file name or by the path that a level uses. */
export type UserFiles = ReadonlyMap<string, Uint8Array>;

const MAX_TOTAL_BYTES = 512 * 1024 * 1024;
/** No valid level is longer than this, so no more of a file is searched. A character is up to four bytes. */
const MAX_LEVEL_CHARACTERS = 4 * 1024 * 1024;

/** A zip that holds a level is unpacked. Any other zip may be a zipped heightmap, and is kept whole. */
export async function readFiles(chosen: readonly File[]): Promise<UserFiles> {
  if (chosen.reduce((sum, { size }) => sum + size, 0) > MAX_TOTAL_BYTES)
    throw new Error("The files are over the limit of 512 MB.");
  const files = new Map<string, Uint8Array>();
  for (const file of chosen) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const unzipped = /\.zip$/i.test(file.name) ? unzipLevel(bytes) : undefined;
    for (const [name, contents] of unzipped ?? [[file.name, bytes]]) files.set(name, contents);
  }
  return files;
}

/** The zip's files, or undefined if it has no JSON file, is too large or is damaged. */
function unzipLevel(zip: Uint8Array): UserFiles | undefined {
  let [totalBytes, hasLevel] = [0, false];
  const isContentFile = ({ name }: { name: string }): boolean => !/^__MACOSX\/|\/$/.test(name);
  try {
    // This first pass only reads the directory, so the size is known before anything is inflated.
    unzipSync(zip, {
      filter(entry) {
        totalBytes += Math.max(entry.size, entry.originalSize);
        hasLevel ||= isContentFile(entry) && JSON_FILE.test(entry.name);
        return false;
      },
    });
    return hasLevel && totalBytes <= MAX_TOTAL_BYTES
      ? new Map(Object.entries(unzipSync(zip, { filter: isContentFile })))
      : undefined;
  } catch {
    // The heightmap reader will report what is wrong with the zip.
    return undefined;
  }
}

/** Reads from `files` by path, or else by base name, since a browser is not told which folder a file came from. */
export function createFileReader(files: UserFiles): LevelSource["readFile"] {
  return async (path) => {
    const bytes = files.get(path) ?? [...files].find(([name]) => baseName(name) === baseName(path))?.[1];
    if (!bytes) throw new Error("it was not among the files. Open it together with the level.");
    return bytes;
  };
}

/** A path's file name, in lower case. */
export function baseName(path: string): string {
  return path.replace(/.*[/\\]/, "").toLowerCase();
}

/** The save's bytes, if `files` is exactly one save. A save with a damaged header is recognised by its extension. */
export function findSave(files: UserFiles): Uint8Array | undefined {
  const [[name, bytes] = ["", undefined]] = files;
  const isSave = /\.skerry$/i.test(name) || new TextDecoder().decode(bytes?.subarray(1, 7)) === "SKERRY";
  return files.size === 1 && isSave ? bytes : undefined;
}

/** Makes a level from either a level file with the files that it names, or a single heightmap. */
export function levelFromFiles(files: UserFiles): LevelSource {
  const text = findLevelText(files);
  if (text !== undefined) return { text, readFile: createFileReader(files) };
  if (files.size > 1) throw new Error("Open one heightmap, or one level together with the files that it names.");
  const [name] = files.keys();
  const level = {
    version: 1,
    name: name.slice(0, 200),
    terrain: { size: 2048, spacing: 2, heightmap: { file: name } },
  };
  return { text: `${JSON.stringify(level, null, 2)}\n`, readFile: createFileReader(files) };
}

/** Species and grammars are JSON files too. The level is the JSON file that no other one refers to. */
function findLevelText(files: UserFiles): string | undefined {
  const texts = [...files].flatMap(([name, bytes]) =>
    JSON_FILE.test(name) ? { name: baseName(name), text: decodeText(bytes.subarray(0, 4 * MAX_LEVEL_CHARACTERS)) } : [],
  );
  const isReferenced = (file: (typeof texts)[number]): boolean =>
    texts.some((other) => other !== file && other.text.toLowerCase().includes(file.name));
  return (texts.find((file) => !isReferenced(file)) ?? texts[0])?.text;
}
