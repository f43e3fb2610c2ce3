import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { seedText } from "../core/random.js";
import { checkTaskOptions, type TaskOptions } from "../core/task.js";
import { createGridCells, type Size } from "./automaton/grid.js";
import { checkSize, checkTicks, LIMITS } from "./limits.js";
import { checkMap, createMap, type ElementMap, gridFromMap, mapFromState } from "./map.js";
import { checkRules, parseRules } from "./rules/parse.js";
import { playRuleMap } from "./rules/play.js";
import type { RuleMap } from "./rules/rule-map.js";
import type { RulesInput } from "./rules/schema.js";
import { designOf, hasElement } from "./scenario/design.js";
import { checkScenario, type Scenario, windOf } from "./scenario/scenario.js";
import { outcomeOfCells, outcomeOfFrames, type Score, scoreOf } from "./scenario/score.js";
import { findImpossibleLegs } from "./scenario/warnings.js";
import { solveGenetic } from "./solvers/genetic/genetic.js";
import { HEIGHT_RANGE_CM } from "./solvers/genetic/genome.js";
import type { EditLimits } from "./solvers/guided/candidate.js";
import { blankMap, solveNetwork } from "./solvers/network/network.js";
import type { Problem } from "./solvers/problem.js";
import { withWorkers } from "./solvers/worker-pool.js";

/**
 * `guided` tunes the cells along each path by repeated simulation, `genetic` is a genetic algorithm, and `network`
 * trains neural networks on user-defined automaton rules.
 */
export const METHODS = ["guided", "genetic", "network"] as const;
export type Method = (typeof METHODS)[number];

/** Dry grass with the most fuel (`mass`). It is near the top of the height range, to leave room for deep channels. */
const BLANK_CELL = { mass: 1000, wetness: 0, height: 800 };
/** How far the guided solver may move the ground, in centimetres. It gives fires no spare ticks of fuel. */
const EDIT_LIMITS: EditLimits = {
  maxCut: BLANK_CELL.height - HEIGHT_RANGE_CM[0],
  maxFill: HEIGHT_RANGE_CM[1] - BLANK_CELL.height,
  minHeight: -Infinity,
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

/** A solved map, and how well it follows its scenario. */
export interface Solution<Solved = ElementMap> {
  readonly map: Solved;
  /** The score of a replay that uses only the map and each path's first waypoint. */
  readonly score: Score;
  /** The parts of the scenario that look impossible, and why. */
  readonly warnings: string[];
}

const OPTIONS_BY_METHOD = {
  guided: ["map"],
  genetic: ["population", "generations", "winners"],
  network: ["rules", "types"],
} as const;

/**
 * Finds the initial state of the cells from which the automaton's ordinary rules play out a scenario: fire and water
 * paths of timed waypoints. In a browser the work is done off the main thread.
 */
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
  const problem = createProblem(scenario, options);
  const solution = await (options.method === "network"
    ? solveRuleMap(problem, options)
    : solveElementMap(problem, options));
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
    ...Object.values(OPTIONS_BY_METHOD).flat(),
  ] as const;
  const options = checkOptionNames("solveScenario", given, known);
  const { method = "guided" } = options;
  checkTaskOptions("solveScenario", options);
  if (!METHODS.includes(method))
    refuse(`method must be one of ${METHODS.join(", ")}, but it is ${JSON.stringify(method)}`);
  for (const other of METHODS.filter((each) => each !== method)) {
    const misplaced = OPTIONS_BY_METHOD[other].find((name) => options[name] !== undefined);
    if (misplaced) refuse(`${misplaced} is for the method "${other}", and this is "${method}"`);
  }
  return options;
}

function createProblem(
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
  const ground = map ? checkMapOfSize("map", map, size) : createMap({ ...size, cell: BLANK_CELL });
  return { design, grid: gridFromMap(ground, windOf(scenario)) };
}

async function solveElementMap(problem: Problem, options: SolveOptions): Promise<Solution> {
  const { grid, design } = problem;
  const { method, seed = "skerry", population = 1000, generations = 100, winners = [], onProgress, signal } = options;
  requireWhole("solveScenario", "population", population, 2, 10_000);
  requireWhole("solveScenario", "generations", generations, 1, 10_000);
  if (!Array.isArray(winners)) refuse("winners must be a list of maps");
  const winnerStates = winners.map(
    (winner) => gridFromMap(checkMapOfSize("each winner", winner, grid), { x: 0, y: 0 }).start,
  );
  const geneticOptions = { seed: seedText(seed), population, generations, winners: winnerStates, onProgress, signal };
  const start = await (method === "genetic"
    ? withWorkers("many", (pool) => solveGenetic(problem, geneticOptions, pool))
    : withWorkers("one", (pool) => pool.run("guided", [problem, EDIT_LIMITS], { onProgress, signal })));
  const score = scoreOf(design, outcomeOfCells(design, createGridCells({ ...grid, start })));
  return { map: mapFromState(grid, start), score, warnings: findImpossibleLegs(problem) };
}

async function solveRuleMap(
  problem: Problem,
  { rules, types, seed = "skerry", onProgress, signal }: SolveOptions,
): Promise<Solution<RuleMap>> {
  const { design } = problem;
  const blank = blankMap(rules ? checkRules(rules) : parseRules("grass"), {
    width: design.width,
    height: design.height,
    types,
  });
  const map = await withWorkers("one", (pool) =>
    solveNetwork(blank, design, seedText(seed), { onProgress, signal }, pool),
  );
  const score = scoreOf(design, outcomeOfFrames(design, playRuleMap(map, design.ticks, design.sources)));
  const waterWarnings = hasElement(design, "water")
    ? ['A rule-defined map has no water. Solve water paths with "guided".']
    : [];
  const igniteWarnings =
    Object.keys(map.rules.ignite).length === 0 ? ['The rule set has no "ignite", so a source lights nothing.'] : [];
  return { map, score, warnings: [...waterWarnings, ...igniteWarnings, ...findImpossibleLegs(problem)] };
}

function checkMapOfSize(name: string, given: ElementMap, { width, height }: Size): ElementMap {
  const map = checkMap(given);
  if (map.width !== width || map.height !== height)
    refuse(`${name} must be ${width} × ${height}, but it is ${map.width} × ${map.height}`);
  return map;
}

function refuse(problem: string): never {
  throw new SkerryError("invalid-argument", `solveScenario: ${problem}.`);
}
