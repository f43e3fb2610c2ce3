import type { Point } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import type { ForestInput, ForestSettings } from "../settings.js";
import { comparePlots, type StandComparison } from "./compare.js";
import { fitStand } from "./fit.js";
import { growPlot } from "./grow-plot.js";
import type { Plot } from "./measure.js";

/**
 * Slow work as plain data that can go to a worker: to fit forest settings to surveyed trees (`points`), to grow a plot
 * from settings, or to compare the two.
 */
export type Job = { readonly plot: Plot; readonly seed: string } & (
  | { readonly kind: "fit"; readonly points: readonly Point[] }
  | { readonly kind: "grow"; readonly settings: ForestSettings }
  | { readonly kind: "compare"; readonly points: readonly Point[]; readonly settings: ForestSettings }
);

export interface JobResults {
  fit: ForestInput;
  grow: Point[];
  compare: StandComparison;
}

export function startJob(job: Job): Task<JobResults[Job["kind"]]> {
  switch (job.kind) {
    case "fit":
      return fitStand(job.points, job.plot, job.seed);
    case "grow":
      return growPlot(job.settings, job.plot, job.seed);
    case "compare":
      return comparePlots(job.points, job.settings, job.plot, job.seed);
  }
}
