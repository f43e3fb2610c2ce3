import type { Field } from "../automaton/grid.js";
import type { Design } from "../scenario/design.js";

/** What a solver is given: the ground as it stands, and what should happen on it. */
export interface Problem {
  readonly field: Field;
  readonly design: Design;
}
