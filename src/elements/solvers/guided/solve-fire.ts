import type { Task } from "../../../core/task.js";
import { calibrateFire } from "./calibrate-fire.js";
import { betterOf, type Candidate, evaluate, type SolverContext } from "./candidate.js";
import { advanceLateCells, fireTimetable, markEscapes } from "./timetable.js";

const MAX_ROUNDS = 60;
const MAX_ROUNDS_WITHOUT_GAIN = 12;

/**
 * Finds the wetness and fuel that make fire follow its scripted paths, on the ground already shaped for water. A
 * timetable says when each cell should catch. Each round fits the cells to it, simulates the result, and corrects it
 * where the fire was late or escaped. An outcome's `first` is the tick at which each cell first burned or flooded.
 */
export function* solveFire(context: SolverContext, waterResult: Candidate): Task<Candidate> {
  const timetable = fireTimetable(context, waterResult.outcome.water.first);
  // Calibration may add fuel to cells, which changes how they heat, so a second round always follows the first.
  let last = evaluate(context, calibrateFire(context, timetable, waterResult.start));
  let best = last;
  for (let round = 1, bestRound = 0; round < MAX_ROUNDS && round <= bestRound + MAX_ROUNDS_WITHOUT_GAIN; round++) {
    yield { stage: "fire", fraction: round / MAX_ROUNDS };
    last = evaluate(context, calibrateFire(context, timetable, last.start));
    best = betterOf(best, last);
    if (best === last) bestRound = round;
    const corrections = [advanceLateCells, markEscapes].map((correct) => correct(timetable, last.outcome.fire.first));
    if (!corrections.includes(true)) break;
  }
  return best;
}
