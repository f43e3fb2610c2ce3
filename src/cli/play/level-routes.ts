import { basename, dirname, posix, resolve } from "node:path";
import { SkerryError } from "../../core/errors.js";
import { planIsland } from "../../island/plan.js";
import { pathFrom, readBytes } from "../files.js";
import { type LevelFile, openLevelFile } from "../open-level.js";
import type { Routes } from "./app-routes.js";

/** Only the paths of URLs matter here, so any origin will do. */
const ORIGIN = "http://127.0.0.1";

export interface LevelSite {
  /** The path of the level's URL. */
  readonly path: string;
  /** The level, and the files that it names as it now stands on the disk. */
  routes(): Promise<Routes>;
}

/** Rejects if the level, or a file that it names, cannot be used. */
export async function openLevelSite(file: LevelFile, app: Routes): Promise<LevelSite> {
  const names: string[] = [];
  await listNames(file, names);
  const path = levelPath(file.path, names);
  const addRoute = (routes: Map<string, string>, name: string): void => {
    const { origin, pathname } = new URL(name.split(/[\\/]/).map(encodeURIComponent).join("/"), ORIGIN + path);
    const target = resolve(pathFrom(dirname(file.path), name));
    if (origin === ORIGIN && !app.has(pathname) && (routes.get(pathname) ?? target) === target) {
      routes.set(pathname, target);
      return;
    }
    const remedy = "Put it beside the level, under a name of its own.";
    throw new SkerryError(
      "invalid-level",
      `${file.path} names ${name}, which has no address that the page could fetch. ${remedy}`,
    );
  };
  const routesOf = (named: readonly string[]): Routes => {
    const routes = new Map([[path, resolve(file.path)]]);
    for (const name of named) addRoute(routes, name);
    return routes;
  };
  let known = { bytes: file.bytes, routes: routesOf(names) };

  async function routes(): Promise<Routes> {
    const bytes = await readBytes(file.path);
    if (Buffer.compare(bytes, known.bytes) === 0) return known.routes;
    const named: string[] = [];
    try {
      await listNames({ ...file, bytes }, named);
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      // The page reads the same files in the same order, so it meets the same fault, and shows it.
      return routesOf(named);
    }
    known = { bytes, routes: routesOf(named) };
    return known.routes;
  }

  return { path, routes };
}

/** Reads the level as `createIsland` would, so that no second list of the settings that name files is needed. */
async function listNames(file: LevelFile, names: string[]): Promise<void> {
  const { level, readFile } = openLevelFile(file);
  await planIsland(level, (name) => {
    names.push(name);
    return readFile(name);
  });
}

/** Deep enough that the names which climb with `..` stay below /level/, clear of the app's files. */
function levelPath(file: string, names: readonly string[]): string {
  const climbs = names.map((name) => posix.normalize(name.replaceAll("\\", "/")).split("/").lastIndexOf("..") + 1);
  const name = encodeURIComponent(basename(file));
  return `/level/${"_/".repeat(Math.max(0, ...climbs))}${name.endsWith(".json") ? name : `${name}.json`}`;
}
