import { unzipSync } from "fflate";
import { JSON_FILE, type Playable } from "./levels.js";
import { textOf } from "./page.js";

/** The player's own files, by name or by the path that a level gives. */
export type Files = ReadonlyMap<string, Uint8Array>;

const MOST_BYTES = 512 * 1024 * 1024;
/** No level is longer than this many bytes. */
const MOST_SEARCHED = 4 * 1024 * 1024;

/** A zip with a level in it is opened. Any other may be a heightmap, which is read as it is. */
export async function readFiles(chosen: readonly File[]): Promise<Files> {
  if (chosen.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
    throw new Error("The files are over the limit of 512 MB.");
  const files = new Map<string, Uint8Array>();
  for (const file of chosen) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const unzipped = /\.zip$/i.test(file.name) ? levelIn(bytes) : undefined;
    for (const [name, contents] of unzipped ?? [[file.name, bytes]]) files.set(name, contents);
  }
  return files;
}

function levelIn(zip: Uint8Array): Files | undefined {
  let [total, hasLevel] = [0, false];
  const isOwn = ({ name }: { name: string }): boolean => !/^__MACOSX\/|\/$/.test(name);
  try {
    unzipSync(zip, {
      filter(entry) {
        total += Math.max(entry.size, entry.originalSize);
        hasLevel ||= isOwn(entry) && JSON_FILE.test(entry.name);
        return false;
      },
    });
    return hasLevel && total <= MOST_BYTES ? new Map(Object.entries(unzipSync(zip, { filter: isOwn }))) : undefined;
  } catch {
    // The heightmap reader will say what is wrong with it.
    return undefined;
  }
}

/** A browser is not told what folder a file came from, so failing its path a file is found by its name. */
export function readerOf(files: Files): Playable["readFile"] {
  return async (path) => {
    const bytes = files.get(path) ?? [...files].find(([name]) => baseName(name) === baseName(path))?.[1];
    if (!bytes) throw new Error("it was not among the files. Open it together with the level.");
    return bytes;
  };
}

export function baseName(path: string): string {
  return path.replace(/.*[/\\]/, "").toLowerCase();
}

/** The one save among them, if that is what they are. A damaged one is known by its name. */
export function saveIn(files: Files): Uint8Array | undefined {
  const [[name, bytes] = ["", undefined]] = files;
  const isSave = /\.skerry$/i.test(name) || new TextDecoder().decode(bytes?.subarray(1, 7)) === "SKERRY";
  return files.size === 1 && isSave ? bytes : undefined;
}

/** A level with the files that it names, or a heightmap alone. */
export function levelFromFiles(files: Files): Playable {
  const text = findLevel(files);
  if (text !== undefined) return { text, readFile: readerOf(files) };
  if (files.size > 1) throw new Error("Open one heightmap, or one level together with the files that it names.");
  const [name] = files.keys();
  const level = {
    version: 1,
    name: name.slice(0, 200),
    terrain: { size: 2048, spacing: 2, heightmap: { file: name } },
  };
  return { text: `${JSON.stringify(level, null, 2)}\n`, readFile: readerOf(files) };
}

/** A species is JSON too, but the level is the one that no other names. */
function findLevel(files: Files): string | undefined {
  const texts = [...files].flatMap(([name, bytes]) =>
    JSON_FILE.test(name) ? { name: baseName(name), text: textOf(bytes.subarray(0, 4 * MOST_SEARCHED)) } : [],
  );
  const isNamed = (file: (typeof texts)[number]): boolean =>
    texts.some((other) => other !== file && other.text.toLowerCase().includes(file.name));
  return (texts.find((file) => !isNamed(file)) ?? texts[0])?.text;
}
