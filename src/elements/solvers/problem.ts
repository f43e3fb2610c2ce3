import type { Grid } from "../automaton/grid.js";
import type { Design } from "../scenario/design.js";

/** What a solver is given: a grid of cells as it stands, and when each cell should burn or flood. */
export interface Problem {
  readonly grid: Grid;
  readonly design: Design;
}
