import { clamp } from "../../../core/maths.js";
import { subtask, type Task } from "../../../core/task.js";
import type { InitialState } from "../../automaton/grid.js";
import { scoreOf } from "../../scenario/score.js";
import { calibrateWater, clampHeight, lowerBanks } from "./calibrate-water.js";
import { betterOf, type Candidate, evaluate, fitnessOf, type SolverContext } from "./candidate.js";
import { advanceLateCells, type Timetable, waterTimetable } from "./timetable.js";

/**
 * The channel's falls to try, from one cell to the next. A gentle one suits a path that doubles back, and a steep one a
 * long path.
 */
const DROPS_CM = [3, 10, 25];
const MAX_CALIBRATIONS = 4;
const MAX_REFINEMENTS = 40;
/** Centimetres by which a cell is raised or lowered for each tick of timing error. */
const [INITIAL_GAIN, MAX_GAIN] = [1, 4];
/** Timing errors are clamped to this, which bounds one correction. */
const MAX_ERROR_TICKS = 10;

interface WaterContext extends SolverContext {
  /** How much a waypoint of fire counts against one of water, where the two cross. */
  readonly fireWeight: number;
}

/**
 * Finds heights that make water follow its scripted paths on time, and simulates them with no fire lit. A timetable
 * gives each cell of the paths the ticks at which it may (`earliest`), should (`due`) and must (`latest`) flood.
 */
export function* solveWater(fullContext: SolverContext, fireWeight: number): Task<Candidate> {
  const sources = fullContext.design.sources.filter(({ element }) => element === "water");
  const context = { ...fullContext, fireWeight, design: { ...fullContext.design, sources } };
  const timetable = waterTimetable(fullContext, fireWeight);
  let best: Candidate | undefined;
  for (const [index, drop] of DROPS_CM.entries()) {
    const advanced = structuredClone(timetable);
    const calibrated = calibrate(context, advanced, drop);
    // The original timetable keeps more cells on time, and the one with late cells due sooner meets more waypoints.
    for (const [half, targetTimes] of [timetable, advanced].entries()) {
      const done = (index + half / 2) / DROPS_CM.length;
      best = betterOf(
        best,
        yield* subtask(refineHeights(context, targetTimes, calibrated), done, done + 0.5 / DROPS_CM.length),
      );
    }
    if (timetable.cells.every((cell) => timingError(timetable, best as Candidate, cell) === 0)) break;
  }
  return evaluate(context, lowerBanks(context, (best as Candidate).start, timetable));
}

/** Carves a channel, and again with the late cells due sooner, until none is late. Changes `timetable`. */
function calibrate(context: WaterContext, timetable: Timetable, drop: number): Candidate {
  let last = evaluateWater(context, calibrateWater(context, timetable, drop));
  let best = last;
  for (let round = 1; round < MAX_CALIBRATIONS && advanceLateCells(timetable, last.outcome.water.first); round++) {
    last = evaluateWater(context, calibrateWater(context, timetable, drop));
    best = betterOf(best, last);
  }
  return best;
}

/**
 * Raises every cell that floods early and lowers every late one, all at once, and repeats. A cell's gain shrinks when
 * its error changes sign and otherwise grows, as in Rprop.
 */
function* refineHeights(context: WaterContext, timetable: Timetable, first: Candidate): Task<Candidate> {
  const gains = new Float64Array(timetable.due.length).fill(INITIAL_GAIN);
  const lastErrors = new Int32Array(timetable.due.length);
  let [best, last] = [first, first];
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    yield { stage: "water", fraction: round / MAX_REFINEMENTS };
    const mistimed = timetable.cells.filter((cell) => timingError(timetable, last, cell) !== 0);
    if (mistimed.length === 0) break;
    const height = last.start.height.slice();
    for (const cell of mistimed) {
      const error = timingError(timetable, last, cell);
      gains[cell] = Math.min(MAX_GAIN, gains[cell] * (error * lastErrors[cell] < 0 ? 0.7 : 1.05));
      lastErrors[cell] = error;
      height[cell] = clampHeight(context, cell, height[cell] - gains[cell] * error);
    }
    last = evaluateWater(context, { ...last.start, height });
    best = betterOf(best, last);
  }
  return best;
}

/** In ticks: above 0 if a cell floods late or never, and below 0 if it floods early. Past `latest` it counts double. */
function timingError(
  { reachableAt, earliest, due, latest }: Timetable,
  { outcome: { water } }: Candidate,
  cell: number,
): number {
  const floodedAt = water.first[cell];
  const deadline = Math.max(reachableAt[cell], due[cell]);
  const error = floodedAt - clamp(floodedAt, Math.min(earliest[cell], deadline), deadline);
  return clamp(floodedAt > latest[cell] ? 2 * error : error, -MAX_ERROR_TICKS, MAX_ERROR_TICKS);
}

/** Plays and scores a state. Fire is not yet solved, so its waypoints count as met wherever the water has not come. */
function evaluateWater(context: WaterContext, start: InitialState): Candidate {
  const { outcome } = evaluate(context, start);
  for (const [index, { element, tick, disc }] of context.design.checkpoints.entries())
    if (element === "fire")
      outcome.shareMet[index] =
        (context.fireWeight * disc.filter((cell) => outcome.water.first[cell] > tick).length) / disc.length;
  return { start, outcome, fitness: fitnessOf(scoreOf(context.design, outcome)) };
}
