import { requireInRange } from "../../core/arguments.js";
import { atPlace, SkerryError } from "../../core/errors.js";
import type { Point } from "../../core/geometry.js";
import { checkOptionNames } from "../../core/options.js";
import { seedText } from "../../core/random.js";
import { checkTaskOptions, runTask, type TaskOptions } from "../../core/task.js";
import { startWorker } from "../../core/workers.js";
import { readSurvey } from "../../formats/survey/read-survey.js";
import type { SurveyOptions } from "../../formats/survey/survey-file.js";
import type { ForestInput } from "../settings.js";
import { checkCount, checkForest, checkPlot, checkPoints, checkSpacing, MIN_TREES_TO_FIT } from "./check-stand.js";
import type { StandComparison } from "./compare.js";
import { type Job, type JobResults, startJob } from "./jobs.js";
import { measurePlot, type Plot, type StandMeasures } from "./measure.js";
import { placeOnPlot, type SurveyedStand } from "./place-on-plot.js";
import type { StandsWorker } from "./stands.worker.js";

// The public functions for a stand: the trees on one rectangular plot, surveyed in the field or simulated.

/** The plot's size in metres, a random seed, and how to follow or cancel the work. */
export interface StandOptions extends Plot, TaskOptions {
  readonly seed?: string | number;
}

/** Reads a table of surveyed trees, and moves them on to a plot that starts at (0, 0). */
export function parseStand(
  source: string | Uint8Array | ArrayBuffer,
  given?: SurveyOptions & Partial<Plot>,
): SurveyedStand {
  const options = checkOptionNames("parseStand", given, ["name", "columns", "decimal", "width", "depth"]);
  const { name = "The survey", columns, decimal, width, depth } = options;
  const input = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const refuse = (problem: string): never => {
    throw new SkerryError("invalid-argument", `${name}: ${problem}.`);
  };
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) refuse("give the text or the bytes of the file");
  if (columns !== undefined && (!Array.isArray(columns) || columns.length !== 2 || columns[0] === columns[1]))
    refuse("columns must name two columns");
  if (decimal && decimal !== "." && decimal !== ",") refuse('decimal must be "." or ","');
  if ((width === undefined) !== (depth === undefined))
    refuse("give both the width and the depth of the plot, or neither");
  const size = width === undefined || depth === undefined ? undefined : checkPlot(name, { width, depth });
  const { points, notes } = readSurvey(input, options);
  checkCount(name, points.length, 2);
  const stand = atPlace(name, () => placeOnPlot(points, size));
  if (Math.min(stand.width, stand.depth) < 1e-6)
    refuse("the trees stand on one line, so the plot has no area. Check the columns");
  checkPlot(name, stand);
  return { ...stand, notes: [...notes, ...stand.notes] };
}

/** Measures a stand's density and spacing. By default the radii of Ripley's L(r) reach about three mean spacings. */
export function measureStand(
  points: readonly Point[],
  given: Plot & { readonly radii?: readonly number[] },
): StandMeasures {
  const options = checkOptionNames("measureStand", given, ["width", "depth", "radii"]);
  const plot = checkPlot("measureStand", options);
  const { radii } = options;
  if (radii !== undefined && !(Array.isArray(radii) && radii.length <= 1000))
    throw new SkerryError("invalid-argument", "measureStand: radii must be a list of at most 1000 distances.");
  for (const [index, radius] of radii?.entries() ?? [])
    requireInRange(
      "measureStand",
      `radii[${index}]`,
      radius,
      radii?.[index - 1] ?? 0,
      0.99 * Math.min(plot.width, plot.depth),
    );
  return measurePlot(checkPoints("measureStand", points, plot, 2), plot, radii);
}

/** Finds forest settings that grow stands of a survey's density and spacing. A level takes them as its `forest`. */
export async function fitForest(points: readonly Point[], options: StandOptions): Promise<ForestInput> {
  const plotAndSeed = checkStandOptions("fitForest", options);
  const surveyed = checkPoints("fitForest", points, plotAndSeed.plot, MIN_TREES_TO_FIT);
  checkSpacing("fitForest", surveyed.length, plotAndSeed.plot);
  return runJob({ kind: "fit", ...plotAndSeed, points: surveyed }, options);
}

/** Grows a stand on level ground, with the island's own dispersal and germination. */
export async function growStand(settings: ForestInput, options: StandOptions): Promise<Point[]> {
  return runJob(
    { kind: "grow", ...checkStandOptions("growStand", options), settings: checkForest("growStand", settings) },
    options,
  );
}

/** Grows up to 39 fresh stands, and measures them beside the survey. */
export async function compareStand(
  points: readonly Point[],
  settings: ForestInput,
  options: StandOptions,
): Promise<StandComparison> {
  const plotAndSeed = checkStandOptions("compareStand", options);
  const surveyed = checkPoints("compareStand", points, plotAndSeed.plot, 2);
  return runJob(
    { kind: "compare", ...plotAndSeed, points: surveyed, settings: checkForest("compareStand", settings) },
    options,
  );
}

function checkStandOptions(method: string, given: StandOptions): Pick<Job, "plot" | "seed"> {
  const options = checkOptionNames(method, given, ["width", "depth", "seed", "onProgress", "signal"]);
  checkTaskOptions(method, options);
  return { plot: checkPlot(method, options), seed: seedText(options.seed ?? "skerry") };
}

/** Runs a job in a worker, or in slices on this thread where there is none. */
async function runJob<Given extends Job>(job: Given, options: TaskOptions): Promise<JobResults[Given["kind"]]> {
  const worker = await startWorker<StandsWorker>(() => import("./stands.worker.js?worker&inline"));
  // An error loses its code on the way out of a worker, so a job that fails there is run again here to throw it.
  const result = await worker
    ?.callWithProgress<unknown>((api, report) => api.run(job, report), options)
    .catch(() => undefined);
  worker?.stop();
  return (result ?? (await runTask(startJob(job), options))) as JobResults[Given["kind"]];
}
