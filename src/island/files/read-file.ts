import { messageOf, SkerryError } from "../../core/errors.js";
import { asBytes } from "../../core/typed-arrays.js";

/** Gives the bytes of a file that a level names. The path is as the level has it, and relative to the level. */
export type ReadFile = (path: string) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;

/** Reads a file. `setting` is the level's key that names it, for error messages. */
export async function readLevelFile(path: string, setting: string, readFile?: ReadFile): Promise<Uint8Array> {
  const fail = (problem: string, cause?: unknown): never => {
    throw new SkerryError("unreadable-file", `${setting}: ${problem}`, { cause });
  };
  if (!readFile) return fail(`the level names ${path}. Give createIsland a readFile option that fetches it.`);
  let bytes: unknown;
  try {
    bytes = await readFile(path);
  } catch (error) {
    return fail(error instanceof SkerryError ? error.message : `cannot read ${path}: ${messageOf(error)}`, error);
  }
  return asBytes(bytes) ?? fail(`readFile must give the bytes of ${path}, as a Uint8Array or an ArrayBuffer.`);
}

/** Wraps `readFile` so that it also stores a copy of each file, by its path. */
export function keepingCopies(readFile: ReadFile, copies: Map<string, Uint8Array>): ReadFile {
  return async (path) => {
    const given = await readFile(path);
    const bytes = asBytes(given);
    if (bytes) copies.set(path, bytes.slice());
    return given;
  };
}
