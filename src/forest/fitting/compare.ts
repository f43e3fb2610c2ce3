import type { Point } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { subtask, type Task } from "../../core/task.js";
import type { ForestSettings } from "../settings.js";
import { growPlot } from "./grow-plot.js";
import { measurePlot, type Plot, type StandMeasures } from "./measure.js";

/** A Monte Carlo envelope: at each radius, the lowest and highest of 39 runs bound 95% of all runs. */
const MAX_RUNS = 39;
const MIN_RUNS = 3;
/** A large survey gets fewer runs, so that about this many trees are grown in all. */
const TREE_BUDGET = 24_000;

/** The statistics of a field survey of trees, beside those of stands (plots of trees) simulated from some settings. */
export interface StandComparison extends Plot {
  readonly survey: StandMeasures;
  /** The mean of the runs, and the envelope of their Ripley's L(r) − r. */
  readonly grown: StandMeasures & { readonly runs: number; readonly lowest: number[]; readonly highest: number[] };
  /** The surveyed trees, and those of the first run. */
  readonly surveyed: readonly Point[];
  readonly example: readonly Point[];
}

/** Grows several stands on the surveyed plot, and measures them and the survey at the same radii. */
export function* comparePlots(
  surveyed: readonly Point[],
  settings: ForestSettings,
  plot: Plot,
  seed: string,
): Task<StandComparison> {
  const survey = measurePlot(surveyed, plot);
  const count = clamp(Math.round(TREE_BUDGET / surveyed.length), MIN_RUNS, MAX_RUNS);
  const stands: Point[][] = [];
  for (let run = 0; run < count; run++)
    stands.push(yield* subtask(growPlot(settings, plot, `${seed}/check/${run}`), run / count, (run + 1) / count));
  const runs = stands.filter((points) => points.length > 1).map((points) => measurePlot(points, plot, survey.radii));
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  const curves = survey.radii.map((_, index) => runs.map(({ lMinusR }) => lMinusR[index]));
  const grown = {
    runs: count,
    trees: mean(stands.map((points) => points.length)),
    meanNearest: mean(runs.map((run) => run.meanNearest)),
    clarkEvans: mean(runs.map((run) => run.clarkEvans)),
    radii: survey.radii,
    lMinusR: curves.map(mean),
    lowest: curves.map((values) => Math.min(...values)),
    highest: curves.map((values) => Math.max(...values)),
  };
  return { ...plot, survey, grown, surveyed, example: stands[0] };
}
