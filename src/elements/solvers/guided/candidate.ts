import type { Cells } from "../../automaton/cells.js";
import { type InitialState, resetCells } from "../../automaton/grid.js";
import { type Outcome, outcomeOfCells, type Score, scoreOf } from "../../scenario/score.js";
import type { Problem } from "../problem.js";

/** How freely the ground may be changed, to make fire and water follow their scripted paths. */
export interface EditLimits {
  /** The most that a cell may be lowered and raised, in centimetres. */
  readonly maxCut: number;
  readonly maxFill: number;
  /** No cell is lowered below this height, in centimetres. */
  readonly minHeight: number;
  /** Burning cells get fuel for this many extra ticks, so that the fire survives a change in the wind. */
  readonly spareTicks: number;
}

/** The map (`grid`), the paths (`design`) and the limits, with scratch cells that every simulation reuses. */
export interface SolverContext extends Problem, EditLimits {
  readonly cells: Cells;
}

/** A candidate solution: an initial state, what happens when it is played, and how good that is. */
export interface Candidate {
  readonly start: InitialState;
  readonly outcome: Outcome;
  readonly fitness: number;
}

/** Plays an initial state by the automaton's ordinary rules, and scores the result. */
export function evaluate({ design, cells }: SolverContext, start: InitialState): Candidate {
  resetCells(cells, start);
  const outcome = outcomeOfCells(design, cells);
  return { start, outcome, fitness: fitnessOf(scoreOf(design, outcome)) };
}

/**
 * Combines the shares of waypoints met (`preserved`), of path cells reached on time, and of cells reached off the paths
 * (`spill`). Waypoints are what the designer drew, so they count for most.
 */
export function fitnessOf({ preserved, onTime, spill }: Score): number {
  return 6 * preserved + onTime - 2 * spill;
}

/** The first, unless the second is better. */
export function betterOf(first: Candidate | undefined, second: Candidate): Candidate {
  return first && first.fitness >= second.fitness ? first : second;
}
