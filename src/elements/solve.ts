import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { seedText } from "../core/random.js";
import { checkTaskOptions, type TaskOptions } from "../core/task.js";
import { createGrid, type Size } from "./automaton/grid.js";
import { checkSize, checkTicks, LIMITS } from "./limits.js";
import { checkMap, createMap, type ElementMap, fieldOf, mapOf } from "./map.js";
import { checkRules, parseRules } from "./rules/parse.js";
import { playRuleMap } from "./rules/play.js";
import type { RuleMap } from "./rules/rule-map.js";
import type { RulesInput } from "./rules/schema.js";
import { designOf, hasElement } from "./scenario/design.js";
import { checkScenario, type Scenario, windOf } from "./scenario/scenario.js";
import { outcomeOfCells, outcomeOfFrames, type Score, scoreOf } from "./scenario/score.js";
import { findImpossible } from "./scenario/warnings.js";
import { withCrew } from "./solvers/crew.js";
import { solveGenetic } from "./solvers/genetic/genetic.js";
import { STUDY_HEIGHTS } from "./solvers/genetic/genome.js";
import { blankMap, solveNetwork } from "./solvers/network/network.js";
import type { Problem } from "./solvers/problem.js";

export const METHODS = ["guided", "genetic", "network"] as const;
export type Method = (typeof METHODS)[number];

/** A study map is dry, heavy grass. It stands high in its range, since water needs more room to fall than to rise. */
const STUDY_CELL = { mass: 1000, wetness: 0, height: 800 };
const LEEWAY = {
  cut: STUDY_CELL.height - STUDY_HEIGHTS[0],
  bank: STUDY_HEIGHTS[1] - STUDY_CELL.height,
  floor: -Infinity,
  spareTicks: 0,
};

export interface SolveOptions extends Partial<Size>, TaskOptions {
  readonly method?: Method;
  /** `guided` draws no random numbers, so it gives the same map for any seed. */
  readonly seed?: string | number;
  /** For `guided`: a map of your own to change, in place of a blank one of `width` and `height`. */
  readonly map?: ElementMap;
  /** For `genetic`: the size of the search, and maps from earlier solves that join its first generation. */
  readonly population?: number;
  readonly generations?: number;
  readonly winners?: readonly ElementMap[];
  /** For `network`: the rules, which by default are `grass`, and the type of each cell. */
  readonly rules?: RulesInput;
  readonly types?: readonly string[];
}

export interface Solution<Solved = ElementMap> {
  readonly map: Solved;
  /** Of a replay from the map and the sources alone. */
  readonly score: Score;
  /** The parts of the scenario that look impossible, and why. */
  readonly warnings: string[];
}

const OWN_OPTIONS = {
  guided: ["map"],
  genetic: ["population", "generations", "winners"],
  network: ["rules", "types"],
} as const;

/** Finds how cells must start for a scenario to happen by the ordinary rules. In a browser the work is done off the main thread. */
export function solveScenario(
  scenario: Scenario,
  options: SolveOptions & { readonly method?: "guided" | "genetic" },
): Promise<Solution>;
export function solveScenario(
  scenario: Scenario,
  options: SolveOptions & { readonly method: "network" },
): Promise<Solution<RuleMap>>;
export function solveScenario(scenario: Scenario, options: SolveOptions): Promise<Solution<ElementMap | RuleMap>>;
export async function solveScenario(scenario: Scenario, given: SolveOptions): Promise<Solution<ElementMap | RuleMap>> {
  const options = checkOptions(given);
  const problem = poseProblem(scenario, options);
  const solution = await (options.method === "network" ? byNetwork(problem, options) : byAutomaton(problem, options));
  options.onProgress?.({ stage: "solved", fraction: 1 });
  return solution;
}

function checkOptions(given: SolveOptions): SolveOptions {
  const known = [
    "width",
    "height",
    "method",
    "seed",
    "onProgress",
    "signal",
    ...Object.values(OWN_OPTIONS).flat(),
  ] as const;
  const options = checkOptionNames("solveScenario", given, known);
  const { method = "guided" } = options;
  checkTaskOptions("solveScenario", options);
  if (!METHODS.includes(method))
    refuse(`method must be one of ${METHODS.join(", ")}, but it is ${JSON.stringify(method)}`);
  for (const other of METHODS.filter((each) => each !== method)) {
    const stray = OWN_OPTIONS[other].find((name) => options[name] !== undefined);
    if (stray) refuse(`${stray} is for the method "${other}", and this is "${method}"`);
  }
  return options;
}

function poseProblem(
  scenario: Scenario,
  { method, map, width = map?.width, height = map?.height }: SolveOptions,
): Problem {
  const size = checkSize(
    "solveScenario",
    { width, height } as Size,
    method === "genetic" ? LIMITS.geneticCells : LIMITS.solvedCells,
  );
  const design = designOf(checkScenario(scenario, size).paths, size);
  checkTicks("solveScenario", size, design.ticks);
  const ground = map ? sized("map", map, size) : createMap({ ...size, cell: STUDY_CELL });
  return { design, field: fieldOf(ground, windOf(scenario)) };
}

async function byAutomaton(problem: Problem, options: SolveOptions): Promise<Solution> {
  const { field, design } = problem;
  const { method, seed = "skerry", population = 1000, generations = 100, winners = [], onProgress, signal } = options;
  requireWhole("solveScenario", "population", population, 2, 10_000);
  requireWhole("solveScenario", "generations", generations, 1, 10_000);
  if (!Array.isArray(winners)) refuse("winners must be a list of maps");
  const starts = winners.map((winner) => fieldOf(sized("each winner", winner, field), { x: 0, y: 0 }).start);
  const evolution = { seed: seedText(seed), population, generations, winners: starts, onProgress, signal };
  const start = await (method === "genetic"
    ? withCrew("many", (crew) => solveGenetic(problem, evolution, crew))
    : withCrew("one", (crew) => crew.run("guided", [problem, LEEWAY], { onProgress, signal })));
  const score = scoreOf(design, outcomeOfCells(design, createGrid({ ...field, start })));
  return { map: mapOf(field, start), score, warnings: findImpossible(problem) };
}

async function byNetwork(
  problem: Problem,
  { rules, types, seed = "skerry", onProgress, signal }: SolveOptions,
): Promise<Solution<RuleMap>> {
  const { design } = problem;
  const blank = blankMap(rules ? checkRules(rules) : parseRules("grass"), {
    width: design.width,
    height: design.height,
    types,
  });
  const map = await withCrew("one", (crew) =>
    solveNetwork(blank, design, seedText(seed), { onProgress, signal }, crew),
  );
  const score = scoreOf(design, outcomeOfFrames(design, playRuleMap(map, design.ticks, design.sources)));
  const dry = hasElement(design, "water") ? ['A rule-defined map has no water. Solve water paths with "guided".'] : [];
  const unlit =
    Object.keys(map.rules.ignite).length === 0 ? ['The rule set has no "ignite", so a source lights nothing.'] : [];
  return { map, score, warnings: [...dry, ...unlit, ...findImpossible(problem)] };
}

function sized(name: string, given: ElementMap, { width, height }: Size): ElementMap {
  const map = checkMap(given);
  if (map.width !== width || map.height !== height)
    refuse(`${name} must be ${width} × ${height}, but it is ${map.width} × ${map.height}`);
  return map;
}

function refuse(problem: string): never {
  throw new SkerryError("invalid-argument", `solveScenario: ${problem}.`);
}
