import { JSON_FILE } from "../levels.js";
import { baseName, type Files, levelFromFiles } from "../own-files.js";
import { textOf } from "../page.js";
import { gather } from "./gather.js";
import { readText } from "./level-text.js";
import { createProject, withFile } from "./project.js";
import type { Workbench } from "./workbench.js";

/** Keys that a grammar, a rule set or a species has, and a level never does. */
const NOT_OF_A_LEVEL = ["agents", "rules", "like", "habitat", "body", "height"];

/** A level, or a heightmap that the level does not name, takes its place. Anything else joins its files. */
export async function takeFiles(bench: Workbench, files: Files): Promise<void> {
  const named = [...bench.project.level.matchAll(/"((?:[^"\\\n]|\\.)+\.\w+)"/g)].map(([, path]) =>
    path.replaceAll("\\\\", "\\"),
  );
  const pathOf = (name: string): string | undefined => named.find((path) => baseName(path) === baseName(name));
  const keysOf = (bytes: Uint8Array): string[] => Object.keys(readText(textOf(bytes)) ?? {});
  const isPart = ([name, bytes]: [string, Uint8Array]): boolean =>
    pathOf(name) !== undefined ||
    /\.lsys$/i.test(name) ||
    (JSON_FILE.test(name) && keysOf(bytes).some((key) => NOT_OF_A_LEVEL.includes(key)));
  const { study } = bench.project;
  if (![...files].every(isPart)) {
    const level = await gather(levelFromFiles(files), files);
    return bench.commit(createProject(level.text, level.files, study));
  }
  let { project } = bench;
  for (const [name, bytes] of files) {
    const isRules = JSON_FILE.test(name) && keysOf(bytes).includes("rules") && !keysOf(bytes).includes("agents");
    project = isRules
      ? { ...project, study: { ...study, rules: textOf(bytes) } }
      : withFile(project, pathOf(name) ?? name, bytes);
  }
  bench.commit(project);
}
