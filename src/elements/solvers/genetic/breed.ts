import { clamp } from "../../../core/maths.js";
import { createRandom, type Random } from "../../../core/random.js";
import type { Task } from "../../../core/task.js";
import { copyState } from "../../automaton/grid.js";
import type { Element } from "../../element.js";
import type { Problem } from "../problem.js";
import { createFitness } from "./fitness.js";
import { crossover, decodeGenome, GENES, mutate, randomise } from "./genome.js";

/** Besides the best genome, which is kept as it is, this share of a generation survives with mutations. */
const SURVIVOR_SHARE = 0.01;
/** How much hill climbing changes a gene by, from coarse to fine. */
const HILL_CLIMB_STEPS = [27, 9, 3, 1];

/**
 * One run of the genetic algorithm, which evolves a `grid` of cells so that fire or water (`element`) follows its
 * scripted paths.
 */
export interface Phase extends Problem {
  readonly element: Element;
}

export interface Individual {
  readonly genome: Float32Array;
  readonly fitness: number;
}

/** One worker's part of a generation. Each pair has its own random stream, so any split gives the same result. */
export interface BreedingBatch extends Phase {
  readonly seed: string;
  readonly generation: number;
  /** The size of the whole population. */
  readonly size: number;
  /** The range of pairs of children to breed. */
  readonly pairs: readonly [first: number, end: number];
  /** The fitter half of the last generation, best first. For generation 0, any genomes given to seed it. */
  readonly parents: readonly Float32Array[];
}

/** Makes a batch of children by selection, crossover and mutation, and works out the fitness of each. */
export function* breed(batch: BreedingBatch): Task<Individual[]> {
  const { element, seed, generation, size, pairs, parents, grid } = batch;
  const genes = GENES[element];
  const fitnessOf = createGenomeFitness(batch);
  const offspring: Individual[] = [];
  for (let pair = pairs[0]; pair < pairs[1]; pair++) {
    yield { stage: element, fraction: (pair - pairs[0]) / (pairs[1] - pairs[0]) };
    const random = createRandom(seed, `${element}/${generation}/${pair}`);
    const length = genes.length * grid.width * grid.height;
    const children = [new Float32Array(length), new Float32Array(length)] as const;
    if (generation > 0) crossover(genes, [pickParent(batch, random), pickParent(batch, random)], children, random);
    for (const [child, genome] of children.entries()) {
      const rank = 2 * pair + child;
      if (rank >= size) break;
      const survives = generation === 0 ? rank < parents.length : rank <= SURVIVOR_SHARE * size;
      if (survives) genome.set(parents[rank]);
      else if (generation === 0) randomise(genes, genome, random);
      if (generation > 0 && rank > 0 && (survives || random() < 0.5)) mutate(genes, genome, random);
      offspring.push({ genome, fitness: fitnessOf(genome) });
    }
  }
  return offspring;
}

/** Truncation selection: any genome from the best half, third, quarter or fifth of the population. */
function pickParent({ parents, size }: BreedingBatch, random: Random): Float32Array {
  const selectionPressure = 2 + Math.floor(4 * random());
  return parents[Math.floor((random() * size) / selectionPressure)];
}

/** Steepest-ascent hill climbing, cell by cell, with ever shorter steps. Materials are not changed. */
export function* climb(phase: Phase, from: Individual): Task<Individual> {
  const genes = GENES[phase.element];
  const fitnessOf = createGenomeFitness(phase);
  let best = from;
  const movesOf = (first: number, step: number): Individual[] =>
    genes.flatMap(({ name, range }, index) =>
      (name === "material" ? [] : [step, -step]).map((change) => {
        const genome = best.genome.with(first + index, clamp(best.genome[first + index] + change, range[0], range[1]));
        return { genome, fitness: fitnessOf(genome) };
      }),
    );
  for (let first = 0; first < from.genome.length; first += genes.length) {
    for (const step of HILL_CLIMB_STEPS) {
      for (let before: Individual | undefined; before !== best; ) {
        yield { stage: "climbing", fraction: first / from.genome.length };
        before = best;
        best = movesOf(first, step).reduce((fitter, move) => (move.fitness > fitter.fitness ? move : fitter), best);
      }
    }
  }
  return best;
}

/** Water is solved first and alone. Fire is scored together with water, so that its genes do not spoil the flow. */
function createGenomeFitness(phase: Phase): (genome: Float32Array) => number {
  const fitnessOf = createFitness(phase, phase.element === "water" ? ["water"] : ["fire", "water"]);
  const start = copyState(phase.grid.start);
  return (genome) => {
    decodeGenome(GENES[phase.element], genome, start);
    return fitnessOf(start);
  };
}
