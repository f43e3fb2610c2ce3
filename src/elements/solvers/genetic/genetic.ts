import type { TaskOptions } from "../../../core/task.js";
import { copyState, type InitialState } from "../../automaton/grid.js";
import { hasElement } from "../../scenario/design.js";
import type { Problem } from "../problem.js";
import type { WorkerPool } from "../worker-pool.js";
import type { Individual, Phase } from "./breed.js";
import { decodeGenome, encodeGenome, GENES } from "./genome.js";

/** The best map is improved by hill climbing after these shares of the generations. */
const HILL_CLIMB_AT = [0.6, 0.8, 1];

export interface GeneticOptions extends TaskOptions {
  readonly seed: string;
  readonly population: number;
  readonly generations: number;
  /** Results of earlier solves, which join the first generation. */
  readonly winners: readonly InitialState[];
}

/**
 * The method of Kumnoonsate's 2008 thesis: one genetic algorithm evolves the heights for water, and then another the
 * properties that fire depends on, so that both follow the scripted paths in `design`. Returns the initial state.
 */
export async function solveGenetic(
  { grid, design }: Problem,
  options: GeneticOptions,
  pool: WorkerPool,
): Promise<InitialState> {
  const start = copyState(grid.start);
  const elements = (["water", "fire"] as const).filter((element) => hasElement(design, element));
  for (const [index, element] of elements.entries()) {
    const report = (share: number): void =>
      options.onProgress?.({ stage: element, fraction: (index + share) / elements.length });
    const best = await evolve({ grid: { ...grid, start }, design, element }, options, pool, report);
    decodeGenome(GENES[element], best.genome, start);
  }
  return start;
}

async function evolve(
  phase: Phase,
  options: GeneticOptions,
  pool: WorkerPool,
  report: (share: number) => void,
): Promise<Individual> {
  const { seed, population: size, generations, winners, signal } = options;
  const climbGenerations = HILL_CLIMB_AT.map((share) => Math.ceil(share * generations) - 1);
  const half = Math.ceil(size / 2);
  let parents = winners.map((winner) => encodeGenome(GENES[phase.element], winner));
  let ranked: Individual[] = [];
  for (let generation = 0; generation < generations; generation++) {
    report(generation / generations);
    const batches = Array.from({ length: pool.size }, (_, worker) => {
      const pairs = [Math.floor((half * worker) / pool.size), Math.floor((half * (worker + 1)) / pool.size)] as const;
      return pool.run("breed", [{ ...phase, seed, generation, size, pairs, parents }], { signal }, worker);
    });
    ranked = (await Promise.all(batches)).flat().sort((a, b) => b.fitness - a.fitness);
    if (climbGenerations.includes(generation)) ranked[0] = await pool.run("climb", [phase, ranked[0]], { signal });
    parents = ranked.slice(0, half).map(({ genome }) => genome);
  }
  return ranked[0];
}
