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
import { type Crew, withCrew } from "../crew.js";
import { historyOfDesign, historyOfFrames } from "./history.js";
import { recoverValues } from "./recover.js";

/** A map's size and, if its rules have several types, the type of each cell. Left out, all are of the first. */
export interface Layout extends Size {
  readonly types?: readonly string[];
}

/** What has been learnt of a rule set. */
export interface Network {
  /** A map that burns as nearly as it can like a playback. */
  recover(frames: readonly Frame[], layout: Layout): RuleMap;
}

export async function trainNetwork(
  given: RulesInput,
  options?: TaskOptions & { readonly seed?: string | number },
): Promise<Network> {
  const { seed = "skerry", ...task } = checkOptionNames("trainNetwork", options, ["seed", "onProgress", "signal"]);
  checkTaskOptions("trainNetwork", task);
  const rules = checkRules(given);
  const nets = await withCrew("one", (crew) => crew.run("train", [rules, seedText(seed)], task));
  return {
    recover(frames, layout): RuleMap {
      const blank = blankMap(rules, checkOptionNames("recover", layout, ["width", "height", "types"]));
      const history = historyOfFrames(blank, checkFrames("recover", frames, blank));
      return { ...blank, cells: finishTask(recoverValues(rules, nets, blank.types, history)) };
    },
  };
}

export async function solveNetwork(
  blank: RuleMap,
  design: Design,
  seed: string,
  task: TaskOptions,
  crew: Crew,
): Promise<RuleMap> {
  const { rules, types } = blank;
  const nets = await crew.run("train", [rules, seed], task);
  const cells = await crew.run("recover", [rules, nets, types, historyOfDesign(design)], { signal: task.signal });
  return { ...blank, cells };
}

export function blankMap(rules: Rules, layout: Layout): RuleMap {
  const size = checkSize("The map", layout, LIMITS.ruleCells);
  const names = Object.keys(rules.types);
  if (layout.types !== undefined && !Array.isArray(layout.types))
    throw new SkerryError("invalid-argument", "types must be a list, with the type of each cell.");
  const types = [...(layout.types ?? Array(size.width * size.height).fill(names[0]))];
  checkNames(size, { path: ["types"] }, types, names);
  return { version: MAP_VERSION, ...size, rules, types, cells: {} };
}
