import { atPlace, SkerryError } from "../../core/errors.js";
import { JSON_FILE } from "../../core/settings.js";
import { decodeText } from "../../core/text.js";
import type { ForestPlan } from "../../forest/plan.js";
import type { SwarmGrammar } from "../../swarm/grammar/schema.js";
import { SHIPPED_SWARMS } from "../../swarm/grammar/shipped.js";
import type { Level } from "../level.js";
import { checkPlantName, type PlantGrammar } from "../plant-settings.js";
import { type ReadFile, readLevelFile } from "./read-file.js";

const TRIAL_SEED = "check";

/**
 * Loads the level's plant grammars: L-systems, or swarm grammars (rules for flocking agents that leave stems behind).
 * Each is run once here, so that a fault in it fails `createIsland` and not, later, the renderer.
 */
export async function loadGrammars(
  files: Level["plants"],
  forest: ForestPlan,
  readFile?: ReadFile,
): Promise<Map<string, PlantGrammar>> {
  const grammars = new Map<string, PlantGrammar>();
  for (const [name, file] of Object.entries(files)) {
    atPlace("plants", () => checkPlantName(forest, name), "invalid-level");
    const load = JSON_FILE.test(file) || SHIPPED_SWARMS.has(file) ? loadSwarmPlant : loadLSystem;
    grammars.set(name, await load(file, `plants.${name}`, readFile));
  }
  return grammars;
}

async function loadLSystem(file: string, setting: string, readFile?: ReadFile): Promise<string> {
  const grammar = decodeText(await readLevelFile(file, setting, readFile));
  const { derive, parseLSystem } = await import("../../lsystem/index.js");
  atPlace(`${setting}: ${file}`, () => derive(parseLSystem(grammar)));
  return grammar;
}

async function loadSwarmPlant(file: string, setting: string, readFile?: ReadFile): Promise<SwarmGrammar> {
  const grammar = await loadSwarmGrammar(file, setting, readFile);
  const { growPlant } = await import("../../swarm/plant.js");
  if (atPlace(`${setting}: ${file}`, () => growPlant(grammar, TRIAL_SEED)).segments.count > 0) return grammar;
  const remedy = 'Let an agent persist as it leaves artifacts that have "wood".';
  throw new SkerryError("invalid-grammar", `${setting}: ${file}: The swarm grows no stem. ${remedy}`);
}

/**
 * `file` is a path, or the name of a grammar that ships with Skerry. `setting` is the level's key, for error messages.
 */
export async function loadSwarmGrammar(file: string, setting: string, readFile?: ReadFile): Promise<SwarmGrammar> {
  const shipped = SHIPPED_SWARMS.get(file);
  if (!shipped && !JSON_FILE.test(file)) {
    const choices = `a .json file, or one of ${[...SHIPPED_SWARMS.keys()].join(", ")}`;
    throw new SkerryError("invalid-level", `${setting}: must be ${choices}, but it is ${JSON.stringify(file)}.`);
  }
  const text = await (shipped?.() ?? readLevelFile(file, setting, readFile));
  const { parseSwarm } = await import("../../swarm/grammar/parse.js");
  return atPlace(`${setting}: ${file}`, () => parseSwarm(text));
}
