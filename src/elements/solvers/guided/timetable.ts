import { clamp } from "../../../core/maths.js";
import { type Checkpoint, type Design, NEVER } from "../../scenario/design.js";
import { ON_TIME } from "../../scenario/score.js";
import type { Problem } from "../problem.js";
import { around, feedersOf, findRoute, type Route } from "./route.js";

/** When one element may, should and must reach each cell of its route. */
export interface Timetable extends Route {
  readonly earliest: Int32Array;
  readonly due: Int32Array;
  readonly latest: Int32Array;
  /** 1 for a cell that has been late although it was not held back, or that has caught although it is off the route. */
  readonly isUrgent: Uint8Array;
}

/** The ticks between which an arrival loses no waypoint that it could keep. */
type Window = readonly [from: number, to: number];

/** Fire must be through each cell before the tick at which that `floods`. */
export function fireTimetable(problem: Problem, floods: Int32Array): Timetable {
  const route = findRoute(problem, "fire", floods);
  const checkpoints = checkpointsByCell(problem.design);
  return drawUp(route, (cell) => {
    const ticks = (checkpoints.get(cell) ?? []).flatMap(({ element, tick }) => (element === "fire" ? tick : []));
    return [0, Math.min(floods[cell] - 2, ...ticks.filter((tick) => tick >= route.soonest[cell]))];
  });
}

/**
 * Where the two cross, water lets the fire through first, unless that would lose more waypoints than it keeps.
 * A waypoint of fire counts for `fireWeight` of water's.
 */
export function waterTimetable(problem: Problem, fireWeight: number): Timetable {
  const [route, fire] = [findRoute(problem, "water"), findRoute(problem, "fire")];
  const checkpoints = checkpointsByCell(problem.design);
  return drawUp(route, (cell) => {
    const within = ({ element, tick }: Checkpoint): boolean =>
      tick >= (element === "fire" ? fire : route).soonest[cell];
    const isSpring = problem.design.sources.some(({ element, disc }) => element === "water" && disc.includes(cell));
    const [from, to] = bestWindow((checkpoints.get(cell) ?? []).filter(within), fireWeight);
    if (isSpring && from > route.designed[cell]) return [0, NEVER];
    const passed = fire.soonest[cell] === NEVER || fireWeight === 0 ? 0 : fire.soonest[cell] + ON_TIME;
    return [Math.max(from, Math.min(to, passed)), to];
  });
}

/** Water keeps its own waypoints from its arrival on, and fire's until then. */
function bestWindow(checkpoints: readonly Checkpoint[], fireWeight: number): Window {
  const keptBy = (arrival: number): number =>
    checkpoints.reduce((sum, { element, tick, disc }) => {
      const kept = element === "fire" ? fireWeight * Number(tick < arrival) : Number(tick >= arrival);
      return sum + kept / disc.length;
    }, 0);
  const starts = [0, ...checkpoints.map(({ tick }) => tick + 1)].sort((a, b) => a - b);
  const from = starts.reduce((best, start) => (keptBy(start) > keptBy(best) ? start : best));
  return [
    from,
    Math.min(NEVER, ...checkpoints.flatMap(({ element, tick }) => (element === "water" && tick >= from ? tick : []))),
  ];
}

function checkpointsByCell({ checkpoints }: Design): Map<number, Checkpoint[]> {
  const byCell = new Map<number, Checkpoint[]>();
  for (const checkpoint of checkpoints)
    for (const cell of checkpoint.disc) byCell.set(cell, [...(byCell.get(cell) ?? []), checkpoint]);
  return byCell;
}

function drawUp(route: Route, windowOf: (cell: number) => Window): Timetable {
  const [earliest, due, latest] = [route.designed.slice(), route.designed.slice(), route.designed.slice()];
  for (const cell of route.cells) {
    const [from, last] = windowOf(cell);
    const to = Math.max(last, route.soonest[cell]);
    due[cell] = clamp(route.designed[cell], from, to);
    earliest[cell] = Math.max(from, due[cell] - ON_TIME);
    latest[cell] = clamp(due[cell] + ON_TIME - 1, route.soonest[cell], to);
  }
  return { ...route, earliest, due, latest, isUrgent: new Uint8Array(due.length) };
}

/**
 * Corrects every cell at once, from the ticks at which they started in a playback. A late cell is let go sooner.
 * If it was not being held back, the cells that feed it must come sooner too. Returns whether any was late.
 */
export function hurry(timetable: Timetable, started: Int32Array): boolean {
  const { cells, soonest, earliest, due, latest, isUrgent } = timetable;
  let isAnyLate = false;
  for (const cell of cells.toReversed()) {
    if (started[cell] <= latest[cell]) continue;
    isAnyLate = true;
    const feeders = feedersOf(timetable, cell);
    const fed = Math.min(...feeders.map((other) => started[other]));
    due[cell] = Math.max(0, Math.min(due[cell], latest[cell]) - Number(fed < due[cell]));
    earliest[cell] = Math.min(earliest[cell], due[cell]);
    if (due[cell] > fed + 1) continue;
    isUrgent[cell] = 1;
    for (const other of feeders)
      latest[other] = clamp(Math.min(latest[cell], started[other]) - 1, soonest[other], latest[other]);
  }
  return isAnyLate;
}

/** Marks the cells beside the route through which a fire got out. Returns whether any is new. */
export function markEscapes({ cells, neighbours, soonest, isUrgent }: Timetable, started: Int32Array): boolean {
  const beside = cells.flatMap((cell) => [...around(neighbours, cell)]);
  const escapes = beside.filter((cell) => soonest[cell] === NEVER && started[cell] !== NEVER && !isUrgent[cell]);
  for (const cell of escapes) isUrgent[cell] = 1;
  return escapes.length > 0;
}
