import { parseRules } from "skerry/elements";
import { derive, parseLSystem } from "skerry/lsystem";
import { parseSwarm } from "skerry/swarm";
import { JSON_FILE } from "../levels.js";
import { decodeText, describeError } from "../page.js";
import { type JsonPath, withValue } from "./level-text.js";
import type { EditorContext } from "./panel.js";
import { type Project, withFile } from "./project.js";

/**
 * A part of the project that is edited as text: the level, one of its files, or the cellular automaton's rules for the
 * "study map", a small test grid for fire and water.
 */
export interface TextDocument {
  read(): string;
  /** The project, with this document's text replaced. */
  withText(text: string): Project;
  /** The document's error, with "line 3, column 7" where that is known, or "". */
  problem(): string;
}

const SHIPPED_GRAMMARS = import.meta.glob<string>("../../../assets/{plants,swarms}/*", {
  query: "?raw",
  import: "default",
  eager: true,
});
/**
 * A swarm grammar is an L-system whose symbols are boids, which build plants or terrain as they move. For each one that
 * is offered as a template, these are the level's settings that put it to use.
 */
const SWARM_LEVEL_SETTINGS: Record<string, [JsonPath, unknown][]> = {
  "fir.json": [[["plants", "spruce"], "fir.json"]],
  "willow.json": [[["plants", "birch"], "willow.json"]],
  "world.json": [
    [["swarm", "grammar"], "world.json"],
    [["terrain", "source"], "swarm"],
  ],
};
const TEMPLATES = new Map(Object.entries(SHIPPED_GRAMMARS).map(([path, text]) => [path.replace(/.*\//, ""), text]));
const MAX_EDITABLE_BYTES = 1024 * 1024;

export const TEMPLATE_NAMES = [...TEMPLATES.keys()].filter(
  (name) => name.endsWith(".lsys") || name in SWARM_LEVEL_SETTINGS,
);

/** Copies a shipped grammar into the project, unless the project has it already, and makes the level use it. */
export function withTemplate(project: Project, name: string): Project {
  const settings = SWARM_LEVEL_SETTINGS[name] ?? [[["plants", name.replace(".lsys", "")], name]];
  const level = settings.reduce((text, [path, value]) => withValue(text, path, value), project.level);
  return {
    ...withFile(project, name, project.files.get(name) ?? new TextEncoder().encode(TEMPLATES.get(name))),
    level,
  };
}

/** The project's documents, by the name that the Text tab lists. */
export function listDocuments(context: EditorContext): Map<string, TextDocument> {
  const { store, preview } = context;
  const level: TextDocument = {
    read: () => store.project.level,
    withText: (text) => ({ ...store.project, level: text }),
    // The preview's errors give lines in other files, which must not be underlined in the level's text.
    problem: () => store.problem || preview.problem.replace(/line \d+, column \d+/g, "see that file"),
  };
  const rules: TextDocument = {
    read: () => store.project.study.rules,
    withText: (text) => ({ ...store.project, study: { ...store.project.study, rules: text } }),
    problem: () => errorMessageOf(() => parseRules(store.project.study.rules)),
  };
  const files = [...store.project.files].filter(
    ([path, { length }]) => /\.(lsys|jsonc?|txt|csv)$/i.test(path) && length < MAX_EDITABLE_BYTES,
  );
  return new Map([
    ["The level", level],
    ["Rules of the study map", rules],
    ...files.map(([path]): [string, TextDocument] => [path, fileDocument(context, path)]),
  ]);
}

function fileDocument({ store, preview }: EditorContext, path: string): TextDocument {
  const read = (): string => decodeText(store.project.files.get(path) ?? new Uint8Array());
  return {
    read,
    withText: (text) => withFile(store.project, path, new TextEncoder().encode(text)),
    problem(): string {
      const { plants, swarm } = store.level;
      const isGrammar = /\.lsys$/i.test(path) || [...Object.values(plants), swarm?.grammar].includes(path);
      const grammarError = isGrammar
        ? errorMessageOf(() => (JSON_FILE.test(path) ? parseSwarm(read()) : derive(parseLSystem(read()))))
        : "";
      return grammarError || (preview.problem.includes(path) ? preview.problem : "");
    },
  };
}

function errorMessageOf(check: () => unknown): string {
  try {
    check();
    return "";
  } catch (error) {
    return describeError(error);
  }
}
