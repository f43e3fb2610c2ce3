import type { Grid } from "../automaton/grid.js";
import type { Design } from "../scenario/design.js";

/**
 * The input of a solver, which changes a map so that fire and water follow scripted paths: the `grid` of cells as it
 * stands, and the `design`, which says when each cell should burn or flood.
 */
export interface Problem {
  readonly grid: Grid;
  readonly design: Design;
}
