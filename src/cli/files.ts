import { existsSync, statSync } from "node:fs";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { messageOf, SkerryError } from "../core/errors.js";

const MAX_FILE_BYTES = 512 * 1024 * 1024;

/** Node's error codes in plain words. */
const ERROR_DESCRIPTIONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "it is a file, not a folder",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? ERROR_DESCRIPTIONS.EISDIR : "it is not an ordinary file");
    if (stats.size > MAX_FILE_BYTES) throw new Error("it is larger than the limit of 512 MB");
    return await readFile(path);
  } catch (error) {
    throw new SkerryError("unreadable-file", `Cannot read ${path}: ${describeError(error)}.`, { cause: error });
  }
}

/** Resolves a path in a level file against the level's folder. A level written on Windows may have backslashes. */
export function resolvePath(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path.replaceAll("\\", "/"));
}

/** A function that reads paths relative to `folder`. */
export function createFolderReader(folder: string): (path: string) => Promise<Uint8Array> {
  return (path) => readBytes(resolvePath(folder, path));
}

/** Throws if any of the files exists, unless `force` is set. Call it before slow work, to report a clash at once. */
export function checkNoOverwrite(folder: string, names: readonly string[], force = false): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throwWriteError(folder, { code: "EEXIST" });
  const existing = names.filter((name) => existsSync(join(folder, name)));
  if (existing.length > 0 && !force) {
    const remedy = "Add --force to replace, or choose another --out.";
    throw new SkerryError("invalid-argument", `${folder} already holds ${existing.join(", ")}. ${remedy}`);
  }
}

/** Writes every file under a temporary name first, so that a failure leaves no half-written one. */
export async function writeFiles(folder: string, files: Record<string, string | Uint8Array>): Promise<void> {
  const temporaryPath = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  await mkdir(folder, { recursive: true }).catch((error) => throwWriteError(folder, error));
  try {
    for (const [name, contents] of Object.entries(files)) await writeFile(temporaryPath(name), contents);
    for (const name of Object.keys(files)) await rename(temporaryPath(name), join(folder, name));
  } catch (error) {
    for (const name of Object.keys(files)) await rm(temporaryPath(name), { force: true });
    throwWriteError(folder, error);
  }
}

function throwWriteError(folder: string, error: unknown): never {
  throw new SkerryError("invalid-argument", `Cannot write to ${folder}: ${describeError(error)}.`, { cause: error });
}

function describeError(error: unknown): string {
  return ERROR_DESCRIPTIONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/**
 * Reads the file at the path `name` or, if there is none, the file of that name that ships with Skerry. `nouns` name
 * the two in the error message.
 */
export async function readFileOrShipped(
  name: string,
  shipped: ReadonlyMap<string, () => string | Promise<string>>,
  nouns: { readonly file: string; readonly shipped: string },
): Promise<string | Uint8Array> {
  const load = shipped.get(name);
  if (existsSync(name) && !(load && statSync(name).isDirectory())) return readBytes(name);
  if (load) return load();
  const choices = `The shipped ${nouns.shipped} are ${[...shipped.keys()].join(", ")}.`;
  throw new SkerryError("unreadable-file", `There is no ${nouns.file} ${name}. ${choices}`);
}
