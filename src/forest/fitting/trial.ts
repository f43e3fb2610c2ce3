import type { Point } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import { type ForestInput, forestSettings } from "../settings.js";
import { growPlot } from "./grow-plot.js";
import { measurePlot, type Plot, spacingOf } from "./measure.js";

/** The statistics of the trees on a plot, free of scale: radii and L(r) − r are in units of their mean spacing. */
export interface StandStatistics {
  /** The mean spacing between trees, in metres. */
  readonly spacing: number;
  /** The Clark–Evans index R. Above 1 is regular, and below 1 clustered. */
  readonly clarkEvans: number;
  /** Ripley's L(r) − r, at each radius. */
  readonly lMinusR: readonly number[];
}

export function statisticsOf(points: readonly Point[], plot: Plot, radii: readonly number[]): StandStatistics {
  const spacing = spacingOf(points.length, plot);
  const { clarkEvans, lMinusR } = measurePlot(
    points,
    plot,
    radii.map((radius) => radius * spacing),
  );
  return { spacing, clarkEvans, lMinusR: lMinusR.map((metres) => metres / spacing) };
}

/** Grows candidate settings on a plot like the survey's, with a new random seed for each run. */
export class TrialRunner {
  private readonly seed: string;
  private readonly plot: Plot;
  private readonly spacing: number;
  private count = 0;

  constructor(seed: string, plot: Plot, spacing: number) {
    this.seed = seed;
    this.plot = plot;
    this.spacing = spacing;
  }

  /** Grows about `trees` trees, on several plots or on part of one, and returns their mean statistics. */
  *run(forest: ForestInput, trees: number, radii: readonly number[] = []): Task<StandStatistics> {
    const settings = forestSettings.parse(forest);
    const plots = (trees * this.spacing * this.spacing) / (this.plot.width * this.plot.depth);
    const plot = plots < 0.5 ? this.partOfPlot(plots) : this.plot;
    const runs = Math.max(1, Math.round(plots));
    const results: StandStatistics[] = [];
    let total = 0;
    for (let run = 0; run < runs; run++) {
      const points = yield* growPlot(settings, plot, `${this.seed}/trial/${this.count++}`);
      total += points.length;
      if (points.length > 1) results.push(statisticsOf(points, plot, radii));
    }
    const mean = (read: (result: StandStatistics) => number): number =>
      results.reduce((sum, result) => sum + read(result), 0) / Math.max(1, results.length);
    return {
      spacing: spacingOf(Math.max(1, total) / runs, plot),
      clarkEvans: mean((result) => result.clarkEvans),
      lMinusR: radii.map((_, index) => mean((result) => result.lMinusR[index])),
    };
  }

  /** A rectangle with a share of the plot's area, as square as the plot allows. */
  private partOfPlot(share: number): Plot {
    const area = share * this.plot.width * this.plot.depth;
    const shorter = Math.min(this.plot.width, this.plot.depth, Math.sqrt(area));
    const longer = area / shorter;
    return this.plot.width < this.plot.depth ? { width: shorter, depth: longer } : { width: longer, depth: shorter };
  }
}
