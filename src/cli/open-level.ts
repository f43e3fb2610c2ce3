import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { SkerryError } from "../core/errors.js";
import type { Level } from "../island/level.js";
import type { ReadFile } from "../island/level-files.js";
import { parseLevel } from "../island/parse-level.js";
import { readBytes, readFrom } from "./files.js";

/** The command is built into dist/, one folder below the package's root. */
const PACKAGE_ROOT = join(fileURLToPath(import.meta.url), "..", "..");

export interface OpenedLevel {
  readonly level: Level;
  /** Reads a file that the level names. */
  readonly readFile: ReadFile;
}

/** Reads a level by its path or, failing that, by the name of a shipped one. */
export async function openLevel(name: string): Promise<OpenedLevel> {
  const path = existsSync(name) && !statSync(name).isDirectory() ? name : findShipped(name);
  const bytes = await readBytes(path);
  try {
    return { level: parseLevel(bytes), readFile: readFrom(dirname(path)) };
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    throw new SkerryError(error.code, `${path} cannot be used.\n${error.message}`, { cause: error });
  }
}

function findShipped(name: string): string {
  const folder = join(PACKAGE_ROOT, "levels");
  const files = readdirSync(folder).filter((file) => /^[\w-]+\.json$/.test(file));
  const names = files.map((file) => file.replace(".json", ""));
  if (names.includes(name)) return join(folder, `${name}.json`);
  throw new SkerryError(
    "unreadable-file",
    `There is no level file ${name}. The shipped levels are ${names.join(", ")}.`,
  );
}
