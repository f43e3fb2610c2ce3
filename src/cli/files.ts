import { existsSync, statSync } from "node:fs";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { messageOf, SkerryError } from "../core/errors.js";

const MAX_FILE_BYTES = 512 * 1024 * 1024;

const CAUSES: Record<string, string> = {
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
    const about = await stat(path);
    if (!about.isFile()) throw new Error(about.isDirectory() ? CAUSES.EISDIR : "it is not an ordinary file");
    if (about.size > MAX_FILE_BYTES) throw new Error("it is larger than the limit of 512 MB");
    return await readFile(path);
  } catch (error) {
    throw new SkerryError("unreadable-file", `Cannot read ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Where a path that a level names leads. A level that was written on Windows may have backslashes. */
export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path.replaceAll("\\", "/"));
}

export function readFrom(folder: string): (path: string) => Promise<Uint8Array> {
  return (path) => readBytes(pathFrom(folder, path));
}

/** Call it before the slow work, so that a clash is reported at once. */
export function refuseToReplace(folder: string, names: readonly string[], force = false): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) refuseWrite(folder, { code: "EEXIST" });
  const taken = names.filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0 && !force) {
    const remedy = "Add --force to replace, or choose another --out.";
    throw new SkerryError("invalid-argument", `${folder} already holds ${taken.join(", ")}. ${remedy}`);
  }
}

/** Writes every file under a passing name first, so that a failure leaves no half-written one. */
export async function writeFiles(folder: string, files: Record<string, string | Uint8Array>): Promise<void> {
  const passing = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  await mkdir(folder, { recursive: true }).catch((error) => refuseWrite(folder, error));
  try {
    for (const [name, contents] of Object.entries(files)) await writeFile(passing(name), contents);
    for (const name of Object.keys(files)) await rename(passing(name), join(folder, name));
  } catch (error) {
    for (const name of Object.keys(files)) await rm(passing(name), { force: true });
    refuseWrite(folder, error);
  }
}

function refuseWrite(folder: string, error: unknown): never {
  throw new SkerryError("invalid-argument", `Cannot write to ${folder}: ${causeOf(error)}.`, { cause: error });
}

function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/** Reads a file by its path or, failing that, by the name of a shipped one. `nouns` are for when it is neither. */
export async function readOwnOrShipped(
  name: string,
  shipped: ReadonlyMap<string, () => string | Promise<string>>,
  nouns: { readonly own: string; readonly shipped: string },
): Promise<string | Uint8Array> {
  const load = shipped.get(name);
  if (existsSync(name) && !(load && statSync(name).isDirectory())) return readBytes(name);
  if (load) return load();
  const choices = `The shipped ${nouns.shipped} are ${[...shipped.keys()].join(", ")}.`;
  throw new SkerryError("unreadable-file", `There is no ${nouns.own} ${name}. ${choices}`);
}
