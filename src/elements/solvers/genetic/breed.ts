import { clamp } from "../../../core/maths.js";
import { createRandom, type Random } from "../../../core/random.js";
import type { Task } from "../../../core/task.js";
import { copyStart } from "../../automaton/grid.js";
import type { Element } from "../../scenario/scenario.js";
import type { Problem } from "../problem.js";
import { createFitness } from "./fitness.js";
import { cross, express, GENES, mutate, randomise } from "./genome.js";

/** After the best map, this share of a generation survives mutated. */
const SURVIVING = 0.01;
const CLIMBING_STEPS = [27, 9, 3, 1];

/** A problem, and the element whose genes are evolving. */
export interface Phase extends Problem {
  readonly element: Element;
}

export interface Individual {
  readonly genome: Float32Array;
  readonly fitness: number;
}

/** Some of a generation, by pairs. Each pair has its own random stream, so it makes no difference who breeds it. */
export interface Litter extends Phase {
  readonly seed: string;
  readonly generation: number;
  readonly size: number;
  readonly pairs: readonly [first: number, end: number];
  /** The better half of the last generation, best first. In the first, the winners of earlier solves. */
  readonly parents: readonly Float32Array[];
}

export function* breed(litter: Litter): Task<Individual[]> {
  const { element, seed, generation, size, pairs, parents, field } = litter;
  const genes = GENES[element];
  const fitnessOf = judgeOf(litter);
  const born: Individual[] = [];
  for (let pair = pairs[0]; pair < pairs[1]; pair++) {
    yield { stage: element, fraction: (pair - pairs[0]) / (pairs[1] - pairs[0]) };
    const random = createRandom(seed, `${element}/${generation}/${pair}`);
    const length = genes.length * field.width * field.height;
    const twins = [new Float32Array(length), new Float32Array(length)] as const;
    if (generation > 0) cross(genes, [pickParent(litter, random), pickParent(litter, random)], twins, random);
    for (const [twin, genome] of twins.entries()) {
      const rank = 2 * pair + twin;
      if (rank >= size) break;
      const survives = generation === 0 ? rank < parents.length : rank <= SURVIVING * size;
      if (survives) genome.set(parents[rank]);
      else if (generation === 0) randomise(genes, genome, random);
      if (generation > 0 && rank > 0 && (survives || random() < 0.5)) mutate(genes, genome, random);
      born.push({ genome, fitness: fitnessOf(genome) });
    }
  }
  return born;
}

function pickParent({ parents, size }: Litter, random: Random): Float32Array {
  const choosiness = 2 + Math.floor(4 * random());
  return parents[Math.floor((random() * size) / choosiness)];
}

/** Steepest ascent, cell by cell, with ever shorter steps. It leaves materials alone. */
export function* climb(phase: Phase, from: Individual): Task<Individual> {
  const genes = GENES[phase.element];
  const fitnessOf = judgeOf(phase);
  let best = from;
  const movesOf = (first: number, step: number): Individual[] =>
    genes.flatMap(({ name, range }, index) =>
      (name === "material" ? [] : [step, -step]).map((change) => {
        const genome = best.genome.with(first + index, clamp(best.genome[first + index] + change, range[0], range[1]));
        return { genome, fitness: fitnessOf(genome) };
      }),
    );
  for (let first = 0; first < from.genome.length; first += genes.length) {
    for (const step of CLIMBING_STEPS) {
      for (let before: Individual | undefined; before !== best; ) {
        yield { stage: "climbing", fraction: first / from.genome.length };
        before = best;
        best = movesOf(first, step).reduce((fitter, move) => (move.fitness > fitter.fitness ? move : fitter), best);
      }
    }
  }
  return best;
}

/** Water is solved first and alone. Fire is then judged together with it, so that it does not undo it. */
function judgeOf(phase: Phase): (genome: Float32Array) => number {
  const fitnessOf = createFitness(phase, phase.element === "water" ? ["water"] : ["fire", "water"]);
  const start = copyStart(phase.field.start);
  return (genome) => {
    express(GENES[phase.element], genome, start);
    return fitnessOf(start);
  };
}
