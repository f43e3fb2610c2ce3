import { clamp, lerp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import type { Random } from "../../core/random.js";
import { subtask, type Task } from "../../core/task.js";
import { grownForest, type Shape, WIDEST_DEAD_ZONE } from "./shape.js";
import type { Profile, Trials } from "./trial.js";

const GENERATIONS = 7;
const BROOD = 9;
const PARENTS = 3;
const TREES_PER_TRIAL = 300;
const FIRST_STEP = 0.2;
const STEP_DECAY = 0.8;
/** Misses of this much in R, and in L(r) − r as spacings, are equally bad. L counts for less further out, where it is less sure. */
const R_UNIT = 0.04;
const L_UNIT = 0.02;
/** A stand more regular than this has no room for clusters, so its dead zone says all. */
const PLAINLY_REGULAR = 1.35;

export interface Target extends Profile {
  readonly radii: readonly number[];
  /** In spacings: the longest range of shade that the plot has room for. */
  readonly longestRange: number;
  /** With a smaller share than this, the plot has so few mother trees that its count is a matter of luck. */
  readonly fewestMothers: number;
}

/** A shape as numbers from 0 to 1, on scales where equal steps matter about equally. They may stray past the ends, or a mean could never reach one. */
type Genes = readonly number[];

/** Looks for the shape whose R and L(r) are nearest the survey's, with a small evolution strategy. */
export function* searchShapes(target: Target, trials: Trials, random: Random): Task<Shape> {
  let centre = firstGuess(target);
  if (target.clarkEvans > PLAINLY_REGULAR) return { ...shapeOf(centre, target), dropped: 0 };
  for (let generation = 0, step = FIRST_STEP; generation < GENERATIONS; generation++, step *= STEP_DECAY) {
    const brood: { genes: Genes; miss: number }[] = [];
    for (let child = 0; child < BROOD; child++) {
      // A dead zone costs seeds and moves R quickly, so it takes shorter steps.
      const genes = centre.map((gene, index) => clamp(gene + (index === 0 ? 0.4 : 1) * step * bell(random), -0.1, 1.1));
      const forest = grownForest(shapeOf(genes, target), target.spacing);
      const fraction = (generation * BROOD + child) / (GENERATIONS * BROOD);
      brood.push({
        genes,
        miss: missOf(yield* subtask(trials.run(forest, TREES_PER_TRIAL, target.radii), fraction, fraction), target),
      });
    }
    const parents = brood.sort((a, b) => a.miss - b.miss).slice(0, PARENTS);
    centre = centre.map((_, index) => parents.reduce((sum, { genes }) => sum + genes[index], 0) / PARENTS);
  }
  return shapeOf(centre, target);
}

/** The peak of L(r) − r gives the size of the clusters and their strength, and R the dead zone. */
function firstGuess({ clarkEvans, lMinusR, radii }: Target): Genes {
  const peak = Math.max(...lMinusR);
  const strength = clamp(peak, 0, 1);
  const size = peak > 0.1 ? radii[lMinusR.indexOf(peak)] : 1;
  const deadZone = clamp((clarkEvans - 1) / 0.7, -0.05, 1);
  return [deadZone, lerp(0.1, 0.9, Math.sqrt(strength)), strength, clamp(log(size / 0.02) / log(250), 0, 1), 0.5];
}

function shapeOf(genes: Genes, { clarkEvans, longestRange, fewestMothers }: Target): Shape {
  const [deadZone, range, dropped, dropRadius, fewness] = genes.map((gene) => clamp(gene, 0, 1));
  // Shade must reach from one cluster to the next, or nothing would hold their number steady.
  const shortestRange = lerp(2.2, 7, clamp(4 * (1 - clarkEvans), 0, 1));
  return {
    deadZone: WIDEST_DEAD_ZONE * deadZone,
    range: Math.min(longestRange, lerp(shortestRange, 8, range)),
    dropped: 1 - exp(-4.5 * dropped),
    dropRadius: 0.02 * exp(log(250) * dropRadius),
    mothers: Math.max(fewestMothers, exp(-3 * fewness)),
  };
}

function missOf(grown: Profile, target: Target): number {
  const inR = (grown.clarkEvans - target.clarkEvans) / R_UNIT;
  const inL = grown.lMinusR.map(
    (value, index) => (value - target.lMinusR[index]) / (L_UNIT * (1 + target.radii[index])),
  );
  return inR * inR + inL.reduce((sum, miss) => sum + miss * miss, 0) / inL.length;
}

/** About normal, with a deviation of 1. */
function bell(random: Random): number {
  return 2 * (random() + random() + random() - 1.5);
}
