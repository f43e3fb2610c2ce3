import type { TaskOptions } from "../../../core/task.js";
import { copyStart, type Start } from "../../automaton/grid.js";
import { hasElement } from "../../scenario/design.js";
import type { Crew } from "../crew.js";
import type { Problem } from "../problem.js";
import type { Individual, Phase } from "./breed.js";
import { express, GENES, genomeOf } from "./genome.js";

/** The best map is improved by hill climbing after these shares of the generations. */
const CLIMBS = [0.6, 0.8, 1];

export interface Evolution extends TaskOptions {
  readonly seed: string;
  readonly population: number;
  readonly generations: number;
  readonly winners: readonly Start[];
}

/** The thesis's method: a genetic algorithm for the heights, and then another for the rest. */
export async function solveGenetic({ field, design }: Problem, evolution: Evolution, crew: Crew): Promise<Start> {
  const start = copyStart(field.start);
  const elements = (["water", "fire"] as const).filter((element) => hasElement(design, element));
  for (const [index, element] of elements.entries()) {
    const report = (share: number): void =>
      evolution.onProgress?.({ stage: element, fraction: (index + share) / elements.length });
    const best = await evolve({ field: { ...field, start }, design, element }, evolution, crew, report);
    express(GENES[element], best.genome, start);
  }
  return start;
}

async function evolve(
  phase: Phase,
  evolution: Evolution,
  crew: Crew,
  report: (share: number) => void,
): Promise<Individual> {
  const { seed, population: size, generations, winners, signal } = evolution;
  const climbs = CLIMBS.map((share) => Math.ceil(share * generations) - 1);
  const half = Math.ceil(size / 2);
  let parents = winners.map((winner) => genomeOf(GENES[phase.element], winner));
  let ranked: Individual[] = [];
  for (let generation = 0; generation < generations; generation++) {
    report(generation / generations);
    const litters = Array.from({ length: crew.size }, (_, hand) => {
      const pairs = [Math.floor((half * hand) / crew.size), Math.floor((half * (hand + 1)) / crew.size)] as const;
      return crew.run("breed", [{ ...phase, seed, generation, size, pairs, parents }], { signal }, hand);
    });
    ranked = (await Promise.all(litters)).flat().sort((a, b) => b.fitness - a.fitness);
    if (climbs.includes(generation)) ranked[0] = await crew.run("climb", [phase, ranked[0]], { signal });
    parents = ranked.slice(0, half).map(({ genome }) => genome);
  }
  return ranked[0];
}
