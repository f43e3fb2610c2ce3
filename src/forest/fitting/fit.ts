import type { Point } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import { createRandom } from "../../core/random.js";
import { subtask, type Task } from "../../core/task.js";
import type { ForestInput } from "../settings.js";
import { LOOP_IN_RANGES } from "./grow-plot.js";
import { furthestRadiusOf, type Plot, spacingOf } from "./measure.js";
import { searchShapes, type Target } from "./search-shapes.js";
import { grownForest, plantedForest, turnShape } from "./shape.js";
import { profileOf, Trials } from "./trial.js";

const RADII = 12;
const FEWEST_MOTHERS = 60;
const ROUNDS = 14;
/** R is surer in a regular stand, and each of its trees takes more seeds to grow. */
const TREES_PER_ROUND = { clustered: 900, regular: 250 };
/** Dead zones and shade cannot make a stand more regular than this. Real stands that are have been planted. */
const MOST_REGULAR_GROWN = 1.6;

/** Finds the forest settings that grow stands like a surveyed one. */
export function* fitStand(points: readonly Point[], plot: Plot, seed: string): Task<ForestInput> {
  const target = targetOf(points, plot);
  const trials = new Trials(seed, plot, target.spacing);
  if (target.clarkEvans > MOST_REGULAR_GROWN) {
    const square = yield* trials.run(plantedForest(0, false, target.spacing), TREES_PER_ROUND.clustered);
    const isStaggered = target.clarkEvans > square.clarkEvans + 0.03;
    const planted = (turn: number, spacing: number): ForestInput =>
      plantedForest(clamp(0.25 - 1.2 * turn, 0, 1), isStaggered, spacing);
    return yield* homeIn(target, trials, planted);
  }
  const shape = yield* subtask(searchShapes(target, trials, createRandom(seed, "search")), 0, 0.6);
  // The range keeps its length in metres, since it was chosen to fit the plot.
  const grown = (turn: number, spacing: number): ForestInput =>
    grownForest({ ...turnShape(shape, turn), range: (shape.range * target.spacing) / spacing }, spacing);
  return yield* subtask(homeIn(target, trials, grown), 0.6, 1);
}

function targetOf(points: readonly Point[], plot: Plot): Target {
  const across = Math.min(plot.width, plot.depth) / spacingOf(points.length, plot);
  const furthest = furthestRadiusOf(points.length, plot);
  // Closer together near 0, where tight clusters and dead zones show.
  const radii = Array.from(
    { length: RADII },
    (_, step) => (furthest * (step + 1) * (step + 2)) / (RADII * (RADII + 1)),
  );
  return {
    ...profileOf(points, plot, radii),
    radii,
    longestRange: Math.max(2, across / LOOP_IN_RANGES / 1.01),
    fewestMothers: Math.min(1, FEWEST_MOTHERS / points.length),
  };
}

/**
 * Brings R and the tree count to the survey's, by stochastic approximation: each round corrects a share of its miss,
 * and the share shrinks once the misses change sign, so that the noise averages out.
 */
function* homeIn(
  target: Target,
  trials: Trials,
  forestFor: (turn: number, spacing: number) => ForestInput,
): Task<ForestInput> {
  const trees = TREES_PER_ROUND[target.clarkEvans > 1.3 ? "regular" : "clustered"];
  let [turn, spacing] = [0, target.spacing];
  let [lastMiss, crossings] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const grown = yield* subtask(trials.run(forestFor(turn, spacing), trees), round / ROUNDS, (round + 1) / ROUNDS);
    const miss = target.clarkEvans - grown.clarkEvans;
    if (miss * lastMiss < 0) crossings++;
    lastMiss = miss;
    turn += (1.2 * miss) / (1 + crossings);
    spacing *= exp(log(target.spacing / grown.spacing) / Math.max(1, round / 2 - 0.5));
    spacing = clamp(spacing, target.spacing / 2, 2 * target.spacing);
  }
  return forestFor(turn, spacing);
}
