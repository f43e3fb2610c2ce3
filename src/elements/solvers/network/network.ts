import { SkerryError } from "../../../core/errors.js";
import { checkOptionNames } from "../../../core/options.js";
import { seedText } from "../../../core/random.js";
import { checkTaskOptions, finishTask, type TaskOptions } from "../../../core/task.js";
import type { Size } from "../../automaton/grid.js";
import { checkSize, LIMITS } from "../../limits.js";
import { checkNames, MAP_VERSION } from "../../map.js";
import { checkRules } from "../../rules/parse.js";
import type { RuleMap } from "../../rules/rule-map.js";
import type { Rules, RulesInput } from "../../rules/schema.js";
import type { Design } from "../../scenario/design.js";
import { checkFrames, type Frame } from "../../scenario/playback.js";
import { type WorkerPool, withWorkers } from "../worker-pool.js";
import { historyOfDesign, historyOfFrames } from "./history.js";
import { inferInitialValues } from "./recover.js";

/** A map's size and the type of each cell. Without `types`, every cell has the rule set's first type. */
export interface Layout extends Size {
  readonly types?: readonly string[];
}

/** Neural networks that are trained on the rules of one user-defined cellular automaton of fire. */
export interface Network {
  /** Infers the initial map whose simulation comes as close as possible to `frames`. */
  recover(frames: readonly Frame[], layout: Layout): RuleMap;
}

/** Trains networks to infer a rule-defined map's initial values from how it burns. */
export async function trainNetwork(
  given: RulesInput,
  options?: TaskOptions & { readonly seed?: string | number },
): Promise<Network> {
  const { seed = "skerry", ...task } = checkOptionNames("trainNetwork", options, ["seed", "onProgress", "signal"]);
  checkTaskOptions("trainNetwork", task);
  const rules = checkRules(given);
  const nets = await withWorkers("one", (pool) => pool.run("train", [rules, seedText(seed)], task));
  return {
    recover(frames, layout): RuleMap {
      const blank = blankMap(rules, checkOptionNames("recover", layout, ["width", "height", "types"]));
      const history = historyOfFrames(blank, checkFrames("recover", frames, blank));
      return { ...blank, cells: finishTask(inferInitialValues(rules, nets, blank.types, history)) };
    },
  };
}

/** Fills a blank map with the values that newly trained networks infer from the fire paths in `design`. */
export async function solveNetwork(
  blank: RuleMap,
  design: Design,
  seed: string,
  task: TaskOptions,
  pool: WorkerPool,
): Promise<RuleMap> {
  const { rules, types } = blank;
  const nets = await pool.run("train", [rules, seed], task);
  const cells = await pool.run("infer", [rules, nets, types, historyOfDesign(design)], { signal: task.signal });
  return { ...blank, cells };
}

/** A rule-defined map with a type for each cell, and no property values yet. */
export function blankMap(rules: Rules, layout: Layout): RuleMap {
  const size = checkSize("The map", layout, LIMITS.ruleCells);
  const names = Object.keys(rules.types);
  if (layout.types !== undefined && !Array.isArray(layout.types))
    throw new SkerryError("invalid-argument", "types must be a list, with the type of each cell.");
  const types = [...(layout.types ?? Array(size.width * size.height).fill(names[0]))];
  checkNames(size, { path: ["types"] }, types, names);
  return { version: MAP_VERSION, ...size, rules, types, cells: {} };
}
