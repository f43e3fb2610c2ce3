import { JSON_FILE } from "../levels.js";
import { decodeText } from "../page.js";
import { baseName, levelFromFiles, type UserFiles } from "../user-files.js";
import { collectLevelFiles } from "./collect-level-files.js";
import { parseJsonObject } from "./level-text.js";
import { createProject, withFile } from "./project.js";
import type { ProjectStore } from "./project-store.js";

/** Top-level JSON keys that a swarm grammar, automaton rules or a species has, and a level never does. */
const ASSET_KEYS = ["agents", "rules", "like", "habitat", "body", "height"];

/**
 * Brings opened files into the editor. A level, or a heightmap that the current level does not refer to, replaces the
 * level. Cellular automaton rules go to the test grid (`study`), and anything else is added to the project's files.
 */
export async function importFiles(store: ProjectStore, files: UserFiles): Promise<void> {
  const referencedPaths = [...store.project.level.matchAll(/"((?:[^"\\\n]|\\.)+\.\w+)"/g)].map(([, path]) =>
    path.replaceAll("\\\\", "\\"),
  );
  const pathOf = (name: string): string | undefined =>
    referencedPaths.find((path) => baseName(path) === baseName(name));
  const keysOf = (bytes: Uint8Array): string[] => Object.keys(parseJsonObject(decodeText(bytes)) ?? {});
  const isAsset = ([name, bytes]: [string, Uint8Array]): boolean =>
    pathOf(name) !== undefined ||
    /\.lsys$/i.test(name) ||
    (JSON_FILE.test(name) && keysOf(bytes).some((key) => ASSET_KEYS.includes(key)));
  const { study } = store.project;
  if (![...files].every(isAsset)) {
    const level = await collectLevelFiles(levelFromFiles(files), files);
    return store.commit(createProject(level.text, level.files, study));
  }
  let { project } = store;
  for (const [name, bytes] of files) {
    const isRules = JSON_FILE.test(name) && keysOf(bytes).includes("rules") && !keysOf(bytes).includes("agents");
    project = isRules
      ? { ...project, study: { ...study, rules: decodeText(bytes) } }
      : withFile(project, pathOf(name) ?? name, bytes);
  }
  store.commit(project);
}
