import { clamp } from "../../../core/maths.js";
import { subtask, type Task } from "../../../core/task.js";
import type { Start } from "../../automaton/grid.js";
import { scoreOf } from "../../scenario/score.js";
import { type Attempt, attempt, betterOf, type Course, meritOf } from "./course.js";
import { lowerBanks, rehearseWater, withinLeeway } from "./rehearse-water.js";
import { hurry, type Timetable, waterTimetable } from "./timetable.js";

/** Centimetres from one cell to the next. A gentle fall suits a path that doubles back, and a steep one a long path. */
const DROPS = [3, 10, 25];
const REHEARSALS = 4;
const NUDGES = 40;
/** Centimetres that a cell moves for each tick that it is out: at first, and at the most. */
const [FIRST_STEP, LONGEST_STEP] = [1, 4];
/** A cell that is out by more ticks than this is moved no further for it. */
const MOST_OUT = 10;

interface WaterCourse extends Course {
  readonly fireWeight: number;
}

/** Finds heights, and gives the attempt with the water alone. */
export function* steerWater(both: Course, fireWeight: number): Task<Attempt> {
  const sources = both.design.sources.filter(({ element }) => element === "water");
  const course = { ...both, fireWeight, design: { ...both.design, sources } };
  const timetable = waterTimetable(both, fireWeight);
  let best: Attempt | undefined;
  for (const [index, drop] of DROPS.entries()) {
    const hurried = structuredClone(timetable);
    const rehearsed = rehearse(course, hurried, drop);
    // The designer's times keep more cells on time, and the hurried ones more waypoints.
    for (const [half, times] of [timetable, hurried].entries()) {
      const done = (index + half / 2) / DROPS.length;
      best = betterOf(best, yield* subtask(nudge(course, times, rehearsed), done, done + 0.5 / DROPS.length));
    }
    if (timetable.cells.every((cell) => ticksOut(timetable, best as Attempt, cell) === 0)) break;
  }
  return attempt(course, lowerBanks(course, (best as Attempt).start, timetable));
}

function rehearse(course: WaterCourse, timetable: Timetable, drop: number): Attempt {
  let last = judge(course, rehearseWater(course, timetable, drop));
  let best = last;
  for (let round = 1; round < REHEARSALS && hurry(timetable, last.outcome.water.first); round++) {
    last = judge(course, rehearseWater(course, timetable, drop));
    best = betterOf(best, last);
  }
  return best;
}

/** Raises every cell that floods early and lowers every late one, at once, by steps that shorten when they overshoot. */
function* nudge(course: WaterCourse, timetable: Timetable, first: Attempt): Task<Attempt> {
  const steps = new Float64Array(timetable.due.length).fill(FIRST_STEP);
  const lastOut = new Int32Array(timetable.due.length);
  let [best, last] = [first, first];
  for (let round = 0; round < NUDGES; round++) {
    yield { stage: "water", fraction: round / NUDGES };
    const wrong = timetable.cells.filter((cell) => ticksOut(timetable, last, cell) !== 0);
    if (wrong.length === 0) break;
    const height = last.start.height.slice();
    for (const cell of wrong) {
      const out = ticksOut(timetable, last, cell);
      steps[cell] = Math.min(LONGEST_STEP, steps[cell] * (out * lastOut[cell] < 0 ? 0.7 : 1.05));
      lastOut[cell] = out;
      height[cell] = withinLeeway(course, cell, height[cell] - steps[cell] * out);
    }
    last = judge(course, { ...last.start, height });
    best = betterOf(best, last);
  }
  return best;
}

/** Above 0 if a cell floods late or runs dry again, and below 0 if it floods early. */
function ticksOut(
  { soonest, earliest, due, latest }: Timetable,
  { outcome: { water } }: Attempt,
  cell: number,
): number {
  const started = water.first[cell];
  const to = Math.max(soonest[cell], due[cell]);
  const out = started - clamp(started, Math.min(earliest[cell], to), to);
  return clamp(started > latest[cell] ? 2 * out : out, -MOST_OUT, MOST_OUT);
}

/** Fire is not yet steered, so its waypoints count as kept wherever the water has not come. */
function judge(course: WaterCourse, start: Start): Attempt {
  const { outcome } = attempt(course, start);
  for (const [index, { element, tick, disc }] of course.design.checkpoints.entries())
    if (element === "fire")
      outcome.met[index] =
        (course.fireWeight * disc.filter((cell) => outcome.water.first[cell] > tick).length) / disc.length;
  return { start, outcome, merit: meritOf(scoreOf(course.design, outcome)) };
}
