import { basename, dirname, posix, resolve } from "node:path";
import { SkerryError } from "../../core/errors.js";
import { planIsland } from "../../island/plan.js";
import { readBytes, resolvePath } from "../files.js";
import { type LevelFile, openLevelFile } from "../open-level.js";
import type { Routes } from "./app-routes.js";

/** Only the paths of URLs matter here, so any origin will do. */
const ORIGIN = "http://127.0.0.1";

/** The part of the local server that serves one level and its files. */
export interface LevelRouter {
  /** The path of the level's URL. */
  readonly path: string;
  /** Routes for the level and the files that it refers to. The level is read again on each call, to pick up edits. */
  routes(): Promise<Routes>;
}

/** Rejects if the level, or a file that it refers to, cannot be used. `app` has the URLs that are already taken. */
export async function createLevelRouter(file: LevelFile, app: Routes): Promise<LevelRouter> {
  const names: string[] = [];
  await collectFileNames(file, names);
  const path = levelPath(file.path, names);
  const addRoute = (routes: Map<string, string>, name: string): void => {
    const { origin, pathname } = new URL(name.split(/[\\/]/).map(encodeURIComponent).join("/"), ORIGIN + path);
    const target = resolve(resolvePath(dirname(file.path), name));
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
  const routesOf = (referencedNames: readonly string[]): Routes => {
    const routes = new Map([[path, resolve(file.path)]]);
    for (const name of referencedNames) addRoute(routes, name);
    return routes;
  };
  let cached = { bytes: file.bytes, routes: routesOf(names) };

  async function routes(): Promise<Routes> {
    const bytes = await readBytes(file.path);
    if (Buffer.compare(bytes, cached.bytes) === 0) return cached.routes;
    const referencedNames: string[] = [];
    try {
      await collectFileNames({ ...file, bytes }, referencedNames);
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      // The page reads the same files in the same order, so it meets the same error, and shows it.
      return routesOf(referencedNames);
    }
    cached = { bytes, routes: routesOf(referencedNames) };
    return cached.routes;
  }

  return { path, routes };
}

/**
 * Adds to `names` each file that the level refers to, up to any error. `planIsland` is the step of generation that
 * reads the files, so running it saves keeping a second list of the settings that hold file names.
 */
async function collectFileNames(file: LevelFile, names: string[]): Promise<void> {
  const { level, readFile } = openLevelFile(file);
  await planIsland(level, (name) => {
    names.push(name);
    return readFile(name);
  });
}

/** The level's URL path, nested deep enough that names with `..` stay below /level/, clear of the app's files. */
function levelPath(file: string, names: readonly string[]): string {
  const parentDepths = names.map(
    (name) => posix.normalize(name.replaceAll("\\", "/")).split("/").lastIndexOf("..") + 1,
  );
  const name = encodeURIComponent(basename(file));
  return `/level/${"_/".repeat(Math.max(0, ...parentDepths))}${name.endsWith(".json") ? name : `${name}.json`}`;
}
