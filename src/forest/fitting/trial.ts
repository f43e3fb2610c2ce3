import type { Point } from "../../core/geometry.js";
import type { Task } from "../../core/task.js";
import { type ForestInput, forestSettings } from "../settings.js";
import { growPlot } from "./grow-plot.js";
import { measurePlot, type Plot, spacingOf } from "./measure.js";

/** A stand in numbers, with lengths in its own spacings. */
export interface Profile {
  /** Metres. */
  readonly spacing: number;
  readonly clarkEvans: number;
  readonly lMinusR: readonly number[];
}

export function profileOf(points: readonly Point[], plot: Plot, radii: readonly number[]): Profile {
  const spacing = spacingOf(points.length, plot);
  const { clarkEvans, lMinusR } = measurePlot(
    points,
    plot,
    radii.map((radius) => radius * spacing),
  );
  return { spacing, clarkEvans, lMinusR: lMinusR.map((metres) => metres / spacing) };
}

/** Grows candidates on a plot like the survey's, each on seeds of its own. */
export class Trials {
  private readonly seed: string;
  private readonly plot: Plot;
  private readonly spacing: number;
  private count = 0;

  constructor(seed: string, plot: Plot, spacing: number) {
    this.seed = seed;
    this.plot = plot;
    this.spacing = spacing;
  }

  /** The mean profile of about so many trees: of several plots if the survey is small, or of a part if it is large. */
  *run(forest: ForestInput, trees: number, radii: readonly number[] = []): Task<Profile> {
    const settings = forestSettings.parse(forest);
    const plots = (trees * this.spacing * this.spacing) / (this.plot.width * this.plot.depth);
    const plot = plots < 0.5 ? this.partOfPlot(plots) : this.plot;
    const runs = Math.max(1, Math.round(plots));
    const profiles: Profile[] = [];
    let total = 0;
    for (let run = 0; run < runs; run++) {
      const points = yield* growPlot(settings, plot, `${this.seed}/trial/${this.count++}`);
      total += points.length;
      if (points.length > 1) profiles.push(profileOf(points, plot, radii));
    }
    const mean = (read: (profile: Profile) => number): number =>
      profiles.reduce((sum, profile) => sum + read(profile), 0) / Math.max(1, profiles.length);
    return {
      spacing: spacingOf(Math.max(1, total) / runs, plot),
      clarkEvans: mean((profile) => profile.clarkEvans),
      lMinusR: radii.map((_, index) => mean((profile) => profile.lMinusR[index])),
    };
  }

  /** As square as the plot allows. */
  private partOfPlot(share: number): Plot {
    const area = share * this.plot.width * this.plot.depth;
    const shorter = Math.min(this.plot.width, this.plot.depth, Math.sqrt(area));
    const longer = area / shorter;
    return this.plot.width < this.plot.depth ? { width: shorter, depth: longer } : { width: longer, depth: shorter };
  }
}
