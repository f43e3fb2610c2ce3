import { clamp } from "../../../core/maths.js";
import { type Checkpoint, type Design, NEVER } from "../../scenario/design.js";
import { ON_TIME_TICKS } from "../../scenario/score.js";
import type { Problem } from "../problem.js";
import { findRoute, neighboursOf, type Route, upstreamNeighbours } from "./route.js";

/**
 * For each cell on a scripted path, the ticks at which the fire or water may, should and must arrive. From `Route` come
 * `designedAt`, when the path asks for it, and `reachableAt`, the soonest possible, which is `NEVER` off the path.
 */
export interface Timetable extends Route {
  readonly earliest: Int32Array;
  readonly due: Int32Array;
  readonly latest: Int32Array;
  /** 1 for a cell that was late although nothing delayed it on purpose, or that caught fire off the path. */
  readonly isUrgent: Uint8Array;
}

/** The range of arrival ticks that meets as many of a cell's waypoints as can be met. */
type ArrivalWindow = readonly [from: number, to: number];

/** The timetable for fire, which must pass through each cell before the tick at which that cell floods. */
export function fireTimetable(problem: Problem, floodedAt: Int32Array): Timetable {
  const route = findRoute(problem, "fire", floodedAt);
  const checkpoints = checkpointsByCell(problem.design);
  return buildTimetable(route, (cell) => {
    const ticks = (checkpoints.get(cell) ?? []).flatMap(({ element, tick }) => (element === "fire" ? tick : []));
    return [0, Math.min(floodedAt[cell] - 2, ...ticks.filter((tick) => tick >= route.reachableAt[cell]))];
  });
}

/**
 * The timetable for water. Where it crosses a fire path it lets the fire through first, unless that would lose more
 * waypoints than it saves. A waypoint of fire counts `fireWeight` times as much as one of water.
 */
export function waterTimetable(problem: Problem, fireWeight: number): Timetable {
  const [route, fire] = [findRoute(problem, "water"), findRoute(problem, "fire")];
  const checkpoints = checkpointsByCell(problem.design);
  return buildTimetable(route, (cell) => {
    const isReachable = ({ element, tick }: Checkpoint): boolean =>
      tick >= (element === "fire" ? fire : route).reachableAt[cell];
    const isSource = problem.design.sources.some(({ element, disc }) => element === "water" && disc.includes(cell));
    const [from, to] = bestWindow((checkpoints.get(cell) ?? []).filter(isReachable), fireWeight);
    if (isSource && from > route.designedAt[cell]) return [0, NEVER];
    const firePassedAt =
      fire.reachableAt[cell] === NEVER || fireWeight === 0 ? 0 : fire.reachableAt[cell] + ON_TIME_TICKS;
    return [Math.max(from, Math.min(to, firePassedAt)), to];
  });
}

/** The best time for water to reach a cell. Water's waypoints are met after it arrives, and fire's only before. */
function bestWindow(checkpoints: readonly Checkpoint[], fireWeight: number): ArrivalWindow {
  const waypointsMetBy = (arrival: number): number =>
    checkpoints.reduce((sum, { element, tick, disc }) => {
      const weight = element === "fire" ? fireWeight * Number(tick < arrival) : Number(tick >= arrival);
      return sum + weight / disc.length;
    }, 0);
  const starts = [0, ...checkpoints.map(({ tick }) => tick + 1)].sort((a, b) => a - b);
  const from = starts.reduce((best, start) => (waypointsMetBy(start) > waypointsMetBy(best) ? start : best));
  return [
    from,
    Math.min(NEVER, ...checkpoints.flatMap(({ element, tick }) => (element === "water" && tick >= from ? tick : []))),
  ];
}

/** The waypoints that cover each cell. A checkpoint is a waypoint with its `disc` of cells. */
function checkpointsByCell({ checkpoints }: Design): Map<number, Checkpoint[]> {
  const byCell = new Map<number, Checkpoint[]>();
  for (const checkpoint of checkpoints)
    for (const cell of checkpoint.disc) byCell.set(cell, [...(byCell.get(cell) ?? []), checkpoint]);
  return byCell;
}

function buildTimetable(route: Route, windowOf: (cell: number) => ArrivalWindow): Timetable {
  const [earliest, due, latest] = [route.designedAt.slice(), route.designedAt.slice(), route.designedAt.slice()];
  for (const cell of route.cells) {
    const [from, last] = windowOf(cell);
    const to = Math.max(last, route.reachableAt[cell]);
    due[cell] = clamp(route.designedAt[cell], from, to);
    earliest[cell] = Math.max(from, due[cell] - ON_TIME_TICKS);
    latest[cell] = clamp(due[cell] + ON_TIME_TICKS - 1, route.reachableAt[cell], to);
  }
  return { ...route, earliest, due, latest, isUrgent: new Uint8Array(due.length) };
}

/**
 * Corrects a timetable from the arrival ticks of a playback. A late cell is made due sooner. If it was already due as
 * soon as it could be reached, its upstream neighbours must arrive sooner too. Returns whether any cell was late.
 */
export function advanceLateCells(timetable: Timetable, arrivedAt: Int32Array): boolean {
  const { cells, reachableAt, earliest, due, latest, isUrgent } = timetable;
  let isAnyLate = false;
  for (const cell of cells.toReversed()) {
    if (arrivedAt[cell] <= latest[cell]) continue;
    isAnyLate = true;
    const upstream = upstreamNeighbours(timetable, cell);
    const upstreamArrival = Math.min(...upstream.map((other) => arrivedAt[other]));
    due[cell] = Math.max(0, Math.min(due[cell], latest[cell]) - Number(upstreamArrival < due[cell]));
    earliest[cell] = Math.min(earliest[cell], due[cell]);
    if (due[cell] > upstreamArrival + 1) continue;
    isUrgent[cell] = 1;
    for (const other of upstream)
      latest[other] = clamp(Math.min(latest[cell], arrivedAt[other]) - 1, reachableAt[other], latest[other]);
  }
  return isAnyLate;
}

/** Marks as urgent the cells beside the route through which a fire escaped. Returns whether any is newly marked. */
export function markEscapes({ cells, neighbours, reachableAt, isUrgent }: Timetable, arrivedAt: Int32Array): boolean {
  const beside = cells.flatMap((cell) => [...neighboursOf(neighbours, cell)]);
  const escapes = beside.filter((cell) => reachableAt[cell] === NEVER && arrivedAt[cell] !== NEVER && !isUrgent[cell]);
  for (const cell of escapes) isUrgent[cell] = 1;
  return escapes.length > 0;
}
