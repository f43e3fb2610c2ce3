import type { Task } from "../../../core/task.js";
import { type Attempt, attempt, betterOf, type Course } from "./course.js";
import { rehearseFire } from "./rehearse-fire.js";
import { fireTimetable, hurry, markEscapes } from "./timetable.js";

const MOST_ROUNDS = 60;
/** It gives up after this many rounds with nothing better. */
const PATIENCE = 12;

/** Finds wetness and fuel, given what the water does. */
export function* steerFire(course: Course, watered: Attempt): Task<Attempt> {
  const timetable = fireTimetable(course, watered.outcome.water.first);
  // A rehearsal may make cells heavier, which changes how they heat, so the first is never the last.
  let last = attempt(course, rehearseFire(course, timetable, watered.start));
  let best = last;
  for (let round = 1, bestRound = 0; round < MOST_ROUNDS && round <= bestRound + PATIENCE; round++) {
    yield { stage: "fire", fraction: round / MOST_ROUNDS };
    last = attempt(course, rehearseFire(course, timetable, last.start));
    best = betterOf(best, last);
    if (best === last) bestRound = round;
    const corrections = [hurry, markEscapes].map((correct) => correct(timetable, last.outcome.fire.first));
    if (!corrections.includes(true)) break;
  }
  return best;
}
