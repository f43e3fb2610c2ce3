import { subtask, type Task } from "../../../core/task.js";
import { createGridCells, type InitialState } from "../../automaton/grid.js";
import { hasElement } from "../../scenario/design.js";
import type { Problem } from "../problem.js";
import { betterOf, type Candidate, type EditLimits, evaluate, type SolverContext } from "./candidate.js";
import { solveFire } from "./solve-fire.js";
import { solveWater } from "./solve-water.js";

/** The weights to try for fire's waypoints against water's, where the two need the same cells. */
const FIRE_WEIGHTS = [1, 5, 0];

/**
 * The guided solver: finds an initial state from which fire and water follow their paths. It sets heights for water,
 * and then wetness and fuel for fire. Only the cells on and beside the paths are changed.
 */
export function* solveGuided({ grid, design }: Problem, limits: EditLimits): Task<InitialState> {
  const context: SolverContext = { grid, design, ...limits, cells: createGridCells(grid) };
  // Whether water is scripted to reach any cell before fire has left it.
  const doPathsCross = design.fire.last.some((tick, cell) => design.water.first[cell] <= tick);
  const weights = doPathsCross ? FIRE_WEIGHTS : [1];
  let best: Candidate | undefined;
  for (const [index, weight] of weights.entries())
    best = betterOf(
      best,
      yield* subtask(solveWaterThenFire(context, weight), index / weights.length, (index + 1) / weights.length),
    );
  return (best as Candidate).start;
}

function* solveWaterThenFire(context: SolverContext, fireWeight: number): Task<Candidate> {
  const { grid, design } = context;
  // With no water path, the result is that of the unchanged map, with nothing lit or poured.
  const waterResult = hasElement(design, "water")
    ? yield* subtask(solveWater(context, fireWeight), 0, 0.5)
    : evaluate({ ...context, design: { ...design, sources: [] } }, grid.start);
  return hasElement(design, "fire") ? yield* subtask(solveFire(context, waterResult), 0.5, 1) : waterResult;
}
