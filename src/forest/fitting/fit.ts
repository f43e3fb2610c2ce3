import type { Point } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import { createRandom } from "../../core/random.js";
import { subtask, type Task } from "../../core/task.js";
import type { ForestInput } from "../settings.js";
import { MIN_RANGES_ACROSS } from "./grow-plot.js";
import { maxRadiusOf, type Plot, spacingOf } from "./measure.js";
import { type FitTarget, searchPatterns } from "./search-patterns.js";
import { grownForest, plantedForest, shiftRegularity } from "./stand-pattern.js";
import { statisticsOf, TrialRunner } from "./trial.js";

// A stand is the trees on one plot. R is the Clark–Evans index: above 1 for evenly spaced trees, and below 1 for
// clustered ones.

/** How many radii the stands are compared at. */
const RADIUS_COUNT = 12;
/** The fewest "mother" trees, which drop seeds at their feet and so start clusters, that a fitted plot may have. */
const MIN_MOTHER_TREES = 60;
const ROUNDS = 14;
/** A regular stand needs fewer trees, since its R varies less, and each of them takes more seeds to grow. */
const TREES_PER_ROUND = { clustered: 900, regular: 250 };
/** Competition between seedlings cannot give a higher R than this. A survey above it is fitted as planted rows. */
const MAX_GROWN_R = 1.6;

/** Finds the forest settings that grow stands like a surveyed one. */
export function* fitStand(points: readonly Point[], plot: Plot, seed: string): Task<ForestInput> {
  const target = targetOf(points, plot);
  const trials = new TrialRunner(seed, plot, target.spacing);
  if (target.clarkEvans > MAX_GROWN_R) {
    const squareGrid = plantedForest({ jitter: 0, staggered: false }, target.spacing);
    const squareRows = yield* trials.run(squareGrid, TREES_PER_ROUND.clustered);
    const isStaggered = target.clarkEvans > squareRows.clarkEvans + 0.03;
    const planted = (regularityShift: number, spacing: number): ForestInput =>
      plantedForest({ jitter: clamp(0.25 - 1.2 * regularityShift, 0, 1), staggered: isStaggered }, spacing);
    return yield* calibrate(target, trials, planted);
  }
  const pattern = yield* subtask(searchPatterns(target, trials, createRandom(seed, "search")), 0, 0.6);
  // `range`, how far a tree's shade reaches, is in spacings. It is rescaled to keep the metres that fit the plot.
  const grown = (regularityShift: number, spacing: number): ForestInput =>
    grownForest(
      { ...shiftRegularity(pattern, regularityShift), range: (pattern.range * target.spacing) / spacing },
      spacing,
    );
  return yield* subtask(calibrate(target, trials, grown), 0.6, 1);
}

function targetOf(points: readonly Point[], plot: Plot): FitTarget {
  const spacingsAcross = Math.min(plot.width, plot.depth) / spacingOf(points.length, plot);
  const maxRadius = maxRadiusOf(points.length, plot);
  // The radii are closer together near 0, where tight clusters and the gaps round trunks show.
  const radii = Array.from(
    { length: RADIUS_COUNT },
    (_, step) => (maxRadius * (step + 1) * (step + 2)) / (RADIUS_COUNT * (RADIUS_COUNT + 1)),
  );
  return {
    ...statisticsOf(points, plot, radii),
    radii,
    maxRange: Math.max(2, spacingsAcross / MIN_RANGES_ACROSS / 1.01),
    minMotherShare: Math.min(1, MIN_MOTHER_TREES / points.length),
  };
}

/**
 * Brings R and the tree count to the survey's, by Robbins–Monro stochastic approximation. Each round corrects a share
 * of its error, and the share shrinks whenever the error changes sign (Kesten's rule), so that the noise averages out.
 * `forestFor` takes a wanted change in R, and the mean spacing of the trees in metres.
 */
function* calibrate(
  target: FitTarget,
  trials: TrialRunner,
  forestFor: (regularityShift: number, spacing: number) => ForestInput,
): Task<ForestInput> {
  const trees = TREES_PER_ROUND[target.clarkEvans > 1.3 ? "regular" : "clustered"];
  let [regularityShift, spacing] = [0, target.spacing];
  let [lastError, signChanges] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const grown = yield* subtask(
      trials.run(forestFor(regularityShift, spacing), trees),
      round / ROUNDS,
      (round + 1) / ROUNDS,
    );
    const error = target.clarkEvans - grown.clarkEvans;
    if (error * lastError < 0) signChanges++;
    lastError = error;
    regularityShift += (1.2 * error) / (1 + signChanges);
    spacing *= exp(log(target.spacing / grown.spacing) / Math.max(1, round / 2 - 0.5));
    spacing = clamp(spacing, target.spacing / 2, 2 * target.spacing);
  }
  return forestFor(regularityShift, spacing);
}
