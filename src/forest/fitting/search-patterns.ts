import { clamp, lerp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import type { Random } from "../../core/random.js";
import { subtask, type Task } from "../../core/task.js";
import { grownForest, MAX_DEAD_ZONE, type StandPattern } from "./stand-pattern.js";
import type { StandStatistics, TrialRunner } from "./trial.js";

// Stands (plots of trees) are compared by the Clark–Evans index R, which is above 1 for evenly spaced trees and below 1
// for clustered ones, and by Ripley's L(r) − r. Lengths are in mean spacings between trees.
//
// A pattern has five values. No seed sprouts within `deadZone` of a tree, and shade reaches as far as `range`. The
// share `dropped` of seeds fall in cones, mostly within `dropRadius` of the share `mothers` of trees that bear them.

const GENERATIONS = 7;
const OFFSPRING = 9;
const PARENTS = 3;
const TREES_PER_TRIAL = 300;
const FIRST_STEP_SIZE = 0.2;
const STEP_DECAY = 0.8;
/** Errors of this much in R and in L(r) − r are equally bad. L counts for less at large radii, where it is noisy. */
const R_TOLERANCE = 0.04;
const L_TOLERANCE = 0.02;
/** A stand with a higher R has no room for clusters, so its dead zone alone describes it. */
const MAX_R_WITH_CLUSTERS = 1.35;

/** The survey's statistics, and the limits that its plot sets on the search. */
export interface FitTarget extends StandStatistics {
  readonly radii: readonly number[];
  /** In spacings: the longest range of shade that the plot has room for. */
  readonly maxRange: number;
  /** The least share of trees that drop cones. With fewer, the number of trees on the plot is a matter of luck. */
  readonly minMotherShare: number;
}

/**
 * A pattern's five values, each scaled from 0 to 1 so that equal steps matter about equally. Genes may stray a little
 * past the ends, or a mean of several could never reach an end.
 */
type Genes = readonly number[];

/** Looks for the pattern whose R and L(r) are nearest the survey's, with a (μ/μ, λ) evolution strategy. */
export function* searchPatterns(target: FitTarget, trials: TrialRunner, random: Random): Task<StandPattern> {
  let centre = firstGuess(target);
  if (target.clarkEvans > MAX_R_WITH_CLUSTERS) return { ...decodeGenes(centre, target), dropped: 0 };
  for (let generation = 0, step = FIRST_STEP_SIZE; generation < GENERATIONS; generation++, step *= STEP_DECAY) {
    const offspring: { genes: Genes; error: number }[] = [];
    for (let child = 0; child < OFFSPRING; child++) {
      // Gene 0, the dead zone, changes R quickly and slows the trials, so it takes shorter steps.
      const genes = centre.map((gene, index) =>
        clamp(gene + (index === 0 ? 0.4 : 1) * step * randomNormal(random), -0.1, 1.1),
      );
      const forest = grownForest(decodeGenes(genes, target), target.spacing);
      const fraction = (generation * OFFSPRING + child) / (GENERATIONS * OFFSPRING);
      offspring.push({
        genes,
        error: errorOf(yield* subtask(trials.run(forest, TREES_PER_TRIAL, target.radii), fraction, fraction), target),
      });
    }
    const parents = offspring.sort((a, b) => a.error - b.error).slice(0, PARENTS);
    centre = centre.map((_, index) => parents.reduce((sum, { genes }) => sum + genes[index], 0) / PARENTS);
  }
  return decodeGenes(centre, target);
}

/** The peak of L(r) − r gives the size of the clusters and their strength, and R the dead zone. */
function firstGuess({ clarkEvans, lMinusR, radii }: FitTarget): Genes {
  const peak = Math.max(...lMinusR);
  const strength = clamp(peak, 0, 1);
  const size = peak > 0.1 ? radii[lMinusR.indexOf(peak)] : 1;
  const deadZone = clamp((clarkEvans - 1) / 0.7, -0.05, 1);
  return [deadZone, lerp(0.1, 0.9, Math.sqrt(strength)), strength, clamp(log(size / 0.02) / log(250), 0, 1), 0.5];
}

function decodeGenes(genes: Genes, { clarkEvans, maxRange, minMotherShare }: FitTarget): StandPattern {
  const [deadZone, range, dropped, dropRadius, motherRarity] = genes.map((gene) => clamp(gene, 0, 1));
  // Shade must reach from one cluster to the next, or nothing would hold their number steady.
  const minRange = lerp(2.2, 7, clamp(4 * (1 - clarkEvans), 0, 1));
  return {
    deadZone: MAX_DEAD_ZONE * deadZone,
    range: Math.min(maxRange, lerp(minRange, 8, range)),
    dropped: 1 - exp(-4.5 * dropped),
    dropRadius: 0.02 * exp(log(250) * dropRadius),
    mothers: Math.max(minMotherShare, exp(-3 * motherRarity)),
  };
}

/** The weighted squared error of a grown stand. */
function errorOf(grown: StandStatistics, target: FitTarget): number {
  const errorInR = (grown.clarkEvans - target.clarkEvans) / R_TOLERANCE;
  const errorsInL = grown.lMinusR.map(
    (value, index) => (value - target.lMinusR[index]) / (L_TOLERANCE * (1 + target.radii[index])),
  );
  return errorInR * errorInR + errorsInL.reduce((sum, error) => sum + error * error, 0) / errorsInL.length;
}

/** Roughly normal, with a standard deviation of 1: the sum of three uniform numbers (Irwin–Hall). */
function randomNormal(random: Random): number {
  return 2 * (random() + random() + random() - 1.5);
}
