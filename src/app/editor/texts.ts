import { parseRules } from "skerry/elements";
import { derive, parseLSystem } from "skerry/lsystem";
import { parseSwarm } from "skerry/swarm";
import { JSON_FILE } from "../levels.js";
import { describeError, textOf } from "../page.js";
import { type JsonPath, withValue } from "./level-text.js";
import type { Desk } from "./panel.js";
import { type Project, withFile } from "./project.js";

/** Something of the project that is edited as text. */
export interface Text {
  read(): string;
  written(text: string): Project;
  /** What is wrong with it, with "line 3, column 7" where that is known. */
  problem(): string;
}

const SHIPPED = import.meta.glob<string>("../../../assets/{plants,swarms}/*", {
  query: "?raw",
  import: "default",
  eager: true,
});
const SWARM_USES: Record<string, [JsonPath, unknown][]> = {
  "fir.json": [[["plants", "spruce"], "fir.json"]],
  "willow.json": [[["plants", "birch"], "willow.json"]],
  "world.json": [
    [["swarm", "grammar"], "world.json"],
    [["terrain", "source"], "swarm"],
  ],
};
const STARTERS = new Map(Object.entries(SHIPPED).map(([path, text]) => [path.replace(/.*\//, ""), text]));
const MOST_BYTES = 1024 * 1024;

export const STARTER_NAMES = [...STARTERS.keys()].filter((name) => name.endsWith(".lsys") || name in SWARM_USES);

/** Copies a shipped grammar into the project, unless it is there, and has the level use it. */
export function withStarter(project: Project, name: string): Project {
  const uses = SWARM_USES[name] ?? [[["plants", name.replace(".lsys", "")], name]];
  const level = uses.reduce((text, [path, value]) => withValue(text, path, value), project.level);
  return { ...withFile(project, name, project.files.get(name) ?? new TextEncoder().encode(STARTERS.get(name))), level };
}

/** By the names that the designer sees. */
export function textsOf(desk: Desk): Map<string, Text> {
  const { bench, preview } = desk;
  const level: Text = {
    read: () => bench.project.level,
    written: (text) => ({ ...bench.project, level: text }),
    problem: () => bench.problem || preview.problem.replace(/line \d+, column \d+/g, "see that file"),
  };
  const rules: Text = {
    read: () => bench.project.study.rules,
    written: (text) => ({ ...bench.project, study: { ...bench.project.study, rules: text } }),
    problem: () => problemIn(() => parseRules(bench.project.study.rules)),
  };
  const files = [...bench.project.files].filter(
    ([path, { length }]) => /\.(lsys|jsonc?|txt|csv)$/i.test(path) && length < MOST_BYTES,
  );
  return new Map([
    ["The level", level],
    ["Rules of the study map", rules],
    ...files.map(([path]): [string, Text] => [path, fileText(desk, path)]),
  ]);
}

function fileText({ bench, preview }: Desk, path: string): Text {
  const read = (): string => textOf(bench.project.files.get(path) ?? new Uint8Array());
  return {
    read,
    written: (text) => withFile(bench.project, path, new TextEncoder().encode(text)),
    problem(): string {
      const { plants, swarm } = bench.level;
      const isGrammar = /\.lsys$/i.test(path) || [...Object.values(plants), swarm?.grammar].includes(path);
      const own = isGrammar
        ? problemIn(() => (JSON_FILE.test(path) ? parseSwarm(read()) : derive(parseLSystem(read()))))
        : "";
      return own || (preview.problem.includes(path) ? preview.problem : "");
    },
  };
}

function problemIn(check: () => unknown): string {
  try {
    check();
    return "";
  } catch (error) {
    return describeError(error);
  }
}
