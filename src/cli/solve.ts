import { existsSync } from "node:fs";
import { atPlace } from "../core/errors.js";
import { checkSize, LIMITS } from "../elements/limits.js";
import { checkMap } from "../elements/map.js";
import { parseMap, playScenario } from "../elements/play.js";
import { parseRules, SHIPPED_RULES } from "../elements/rules/parse.js";
import { drawScenario, percent } from "../elements/scenario/draw.js";
import { formatScenario, parseScenarios } from "../elements/scenario/parse.js";
import { checkScenario, type Scenario } from "../elements/scenario/scenario.js";
import type { Score } from "../elements/scenario/score.js";
import { type Method, type SolveOptions, solveScenario } from "../elements/solve.js";
import { checkNoOverwrite, readBytes, readFileOrShipped, writeFiles } from "./files.js";
import { createProgressPrinter } from "./progress.js";
import { formatTable } from "./table.js";

/** Cells along a side of the map, unless --width or --map says otherwise. */
const DEFAULT_MAP_SIDE = 8;

interface SolveCommandOptions extends Pick<SolveOptions, "width" | "height" | "seed" | "population" | "generations"> {
  readonly method: Method;
  readonly map?: string;
  readonly rules?: string;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

interface Result {
  readonly scenario: string;
  /**
   * Fractions: of the waypoints' area that was reached when due (`preserved`), of the paths' cells that were reached on
   * time (`onTime`), and of cells reached off the paths for each cell on them (`spill`).
   */
  readonly score: Score;
  readonly warnings: readonly string[];
  readonly files: readonly string[];
}

/**
 * `skerry solve`: a scenario is a set of timed paths for fire and water. For each one, finds a map of cells on which
 * they follow those paths, and writes the map and a picture of the scenario beside its simulation.
 */
export async function solve(
  args: readonly string[],
  { out, force, json, ...solverOptions }: SolveCommandOptions,
): Promise<void> {
  const scenarios = await readScenarios(args.join(" "));
  const options = await readOptions(solverOptions);
  // `atPlace` puts its first argument at the start of any error's message.
  for (const [index, scenario] of scenarios.entries())
    atPlace(`Scenario ${index + 1}`, () => checkScenario(scenario, options));
  const suffixes = scenarios.map((_, index) => (scenarios.length > 1 ? `-${index + 1}` : ""));
  const names = suffixes.map((suffix) => [`map${suffix}.json`, `playback${suffix}.svg`]);
  checkNoOverwrite(out, names.flat(), force);

  const showProgress = createProgressPrinter();
  const results: Result[] = [];
  for (const [index, scenario] of scenarios.entries()) {
    const { map, score, warnings } = await solveScenario(scenario, {
      ...options,
      onProgress: ({ fraction }) => showProgress({ stage: "solving", fraction: (index + fraction) / scenarios.length }),
    });
    const files = names[index];
    await writeFiles(out, {
      [files[0]]: `${JSON.stringify(map)}\n`,
      [files[1]]: drawScenario(scenario, playScenario(map, scenario), map),
    });
    results.push({ scenario: formatScenario(scenario), score, warnings, files });
  }
  const mean = (name: keyof Score): number => results.reduce((sum, { score }) => sum + score[name], 0) / results.length;
  const score = { preserved: mean("preserved"), onTime: mean("onTime"), spill: mean("spill") };
  const summary = { method: options.method, width: options.width, height: options.height, score, scenarios: results };
  console.log(json ? JSON.stringify(summary, null, 2) : formatResults(results, score, out));
}

/** `source` is a file's path, unless no such file exists and it looks like a scenario: "W0 B(1,1,1,1)-(6,5,1,20)". */
async function readScenarios(source: string): Promise<Scenario[]> {
  if (/^\s*[VW]\s*\d+(\s|[BF]|$)|\(\d+,/i.test(source) && !existsSync(source)) return parseScenarios(source);
  const bytes = await readBytes(source);
  return atPlace(source, () => parseScenarios(bytes));
}

async function readOptions({
  map: mapFile,
  rules: rulesFile,
  ...options
}: Omit<SolveCommandOptions, "out">): Promise<SolveOptions & { width: number; height: number }> {
  const mapBytes = mapFile && (await readBytes(mapFile));
  const map = mapBytes ? atPlace(mapFile, () => checkMap(parseMap(mapBytes))) : undefined;
  const rulesText =
    rulesFile && (await readFileOrShipped(rulesFile, SHIPPED_RULES, { file: "file", shipped: "rule sets" }));
  const rules = rulesText ? atPlace(rulesFile, () => parseRules(rulesText)) : undefined;
  const { width = map?.width ?? DEFAULT_MAP_SIDE, height = map?.height ?? width } = options;
  return { ...options, ...checkSize("--width and --height", { width, height }, LIMITS.solvedCells), map, rules };
}

function formatResults(results: readonly Result[], mean: Score, out: string): string {
  const row = (name: string, { preserved, onTime, spill }: Score): string[] => [
    name,
    ...[preserved, onTime, spill].map(percent),
  ];
  const rows = results.map(({ score }, index) => row(`Scenario ${index + 1}`, score));
  const warnings = results.flatMap((result, index) =>
    result.warnings.map((warning) => `Scenario ${index + 1} looks impossible in part. ${warning}`),
  );
  const files = results.length > 1 ? `${results.length} maps and pictures` : results[0].files.join(" and ");
  const table = formatTable([
    ["", "preserved", "on time", "spill"],
    ...rows,
    ...(rows.length > 1 ? [row("Mean", mean)] : []),
  ]);
  return [table, ...warnings, `Wrote ${files} to ${out}`].join("\n");
}
