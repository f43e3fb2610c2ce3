import type { Cells } from "../../automaton/cells.js";
import { restart, type Start } from "../../automaton/grid.js";
import { type Outcome, outcomeOfCells, type Score, scoreOf } from "../../scenario/score.js";
import type { Problem } from "../problem.js";

/** How freely the guided solver may change the ground. */
export interface Leeway {
  /** The most that a cell is lowered and raised, in centimetres. */
  readonly cut: number;
  readonly bank: number;
  /** No cell is cut lower than this. */
  readonly floor: number;
  /** Fire is given fuel for this many ticks more than its design, so that it survives a change in the wind. */
  readonly spareTicks: number;
}

/** A problem, and cells to play it on. */
export interface Course extends Problem, Leeway {
  readonly cells: Cells;
}

/** A start, and what the ordinary rules make of it. */
export interface Attempt {
  readonly start: Start;
  readonly outcome: Outcome;
  readonly merit: number;
}

export function attempt({ design, cells }: Course, start: Start): Attempt {
  restart(cells, start);
  const outcome = outcomeOfCells(design, cells);
  return { start, outcome, merit: meritOf(scoreOf(design, outcome)) };
}

/** Waypoints are what the designer drew, so they count for most. */
export function meritOf({ preserved, onTime, spill }: Score): number {
  return 6 * preserved + onTime - 2 * spill;
}

/** The first, unless the second is better. */
export function betterOf(first: Attempt | undefined, second: Attempt): Attempt {
  return first && first.merit >= second.merit ? first : second;
}
