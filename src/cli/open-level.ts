import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { SkerryError } from "../core/errors.js";
import { isSaveFile } from "../formats/save/header.js";
import type { ReadFile } from "../island/files/read-file.js";
import type { Level } from "../island/level.js";
import { parseLevel } from "../island/parse-level.js";
import { createFolderReader, readBytes } from "./files.js";

/** The command is built into dist/, one folder below the package's root. */
const PACKAGE_ROOT = join(fileURLToPath(import.meta.url), "..", "..");
const HEIGHTMAP_FILE = /\.(png|jpe?g|tiff?|asc|hgt|raw|r16|r32)(\.gz|\.zip)?$/i;

export interface OpenedLevel {
  readonly level: Level;
  /** Reads a file that the level names. */
  readonly readFile: ReadFile;
}

/** A level or a save, as it is on the disk. */
export interface LevelFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Reads the file at the path `name` or, if there is none, the level of that name that ships with Skerry. */
export async function readLevelFile(name: string): Promise<LevelFile> {
  const path = existsSync(name) && !statSync(name).isDirectory() ? name : findShippedLevel(name);
  return { path, bytes: await readBytes(path) };
}

export async function openLevel(name: string): Promise<OpenedLevel> {
  return openLevelFile(await readLevelFile(name));
}

/** Parses a level. Throws, naming the right command, if the file is a save or a heightmap. */
export function openLevelFile(file: LevelFile): OpenedLevel {
  const { path, bytes } = file;
  if (isSaveFile(bytes)) {
    const remedy = "Give a level here. Only `skerry generate` takes a save.";
    throw new SkerryError("invalid-argument", `${path} is a save, and not a level. ${remedy}`);
  }
  if (HEIGHTMAP_FILE.test(path)) {
    const remedy = "`skerry heightmap` with --out makes a level of it.";
    throw new SkerryError("invalid-argument", `${path} is a heightmap, and not a level. ${remedy}`);
  }
  try {
    return { level: parseLevel(bytes), readFile: createFolderReader(dirname(path)) };
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    throw new SkerryError(error.code, `${path} cannot be used.\n${error.message}`, { cause: error });
  }
}

function findShippedLevel(name: string): string {
  const folder = join(PACKAGE_ROOT, "levels");
  const files = readdirSync(folder).filter((file) => /^[\w-]+\.json$/.test(file));
  const names = files.map((file) => file.replace(".json", ""));
  if (names.includes(name)) return join(folder, `${name}.json`);
  throw new SkerryError(
    "unreadable-file",
    `There is no level file ${name}. The shipped levels are ${names.join(", ")}.`,
  );
}
