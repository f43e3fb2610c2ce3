import { length2 } from "../../core/maths.js";
import { discOf } from "../automaton/grid.js";
import { WATER } from "../automaton/materials.js";
import type { Problem } from "../solvers/problem.js";
import { stopsAlong } from "./design.js";
import type { Element, Waypoint } from "./scenario.js";

/** The cells a tick that a fire loses to each metre a second of head wind. */
const SLOWING = 0.05;
/** A head wind is strong from this many metres a second. */
const STRONG_WIND = 4;
/** Ticks for which the heaviest cell burns. */
const LONGEST_BURN = 60;
/** A path is barred where more than this share of its disc is. */
const BARRED = 0.5;

/** One stretch of a path, and the places that it passes. A path of one waypoint has a leg of no length. */
interface Leg {
  readonly element: Element;
  readonly from: Waypoint;
  readonly to: Waypoint;
  readonly stops: readonly Waypoint[];
}

/** The parts of a design that look impossible, and why. */
export function findImpossible(problem: Problem): string[] {
  return problem.design.paths.flatMap(({ element, waypoints }, path) =>
    waypoints.flatMap((to, index) => {
      if (index === 0 && waypoints.length > 1) return [];
      const from = waypoints[index - 1] ?? to;
      const leg = { element, from, to, stops: stopsAlong({ element, waypoints: [from, to] }) };
      const place = `Path ${path + 1}, ${index > 0 ? `from waypoint ${index} to ${index + 1}` : "at its waypoint"}`;
      const reasons = [tooFast(leg) ?? tooSlow(leg) ?? againstWind(problem, leg), barred(problem, leg)];
      return reasons.flatMap((reason) => (reason ? `${place}: ${reason}` : []));
    }),
  );
}

/** Cells that the front must cross, where a diagonal step counts as one. */
function distanceOf({ from, to }: Leg): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + to.radius - from.radius;
}

function tooFast(leg: Leg): string | undefined {
  const [cells, ticks] = [distanceOf(leg), leg.to.tick - leg.from.tick];
  if (cells <= ticks) return undefined;
  return `the ${leg.element} must cross ${count(cells, "cell")} in ${count(ticks, "tick")}, and no front is faster than a cell a tick. Allow it more time.`;
}

function tooSlow(leg: Leg): string | undefined {
  const { element, from, to } = leg;
  const ticks = Math.round((to.tick - from.tick) * Math.min(1, (2 * from.radius + 1) / Math.max(1, distanceOf(leg))));
  if (element === "water" || ticks <= LONGEST_BURN) return undefined;
  return `a cell must burn for about ${ticks} ticks, and none has fuel for more than ${LONGEST_BURN}. Allow fewer ticks.`;
}

function againstWind({ field }: Problem, leg: Leg): string | undefined {
  const { element, from, to } = leg;
  const cell = from.y * field.width + from.x;
  const [alongX, alongY] = [to.x - from.x, to.y - from.y];
  const headWind = -(field.windX[cell] * alongX + field.windY[cell] * alongY) / (length2(alongX, alongY) || 1);
  if (element === "water" || headWind < STRONG_WIND) return undefined;
  const needed = Math.ceil(distanceOf(leg) / Math.max(0.25, 1 - SLOWING * headWind));
  if (needed <= to.tick - from.tick) return undefined;
  return `the fire runs against a strong wind, and needs about ${needed} ticks in place of ${to.tick - from.tick}. Allow it more time, or turn the path.`;
}

function barred({ field, design }: Problem, { element, stops }: Leg): string | undefined {
  const { material, mass, damage } = field.start;
  const firstBarred = (isBar: (cell: number, tick: number) => boolean, share = BARRED): Waypoint | undefined =>
    stops.find((stop) => {
      const disc = discOf(field, stop);
      return disc.filter((cell) => isBar(cell, stop.tick)).length > share * disc.length;
    });
  if (firstBarred((cell) => material[cell] === WATER))
    return `the ${element} crosses open water, which ${element === "fire" ? "does not burn" : "swallows it"}. Keep the path on land.`;
  if (element === "water") return undefined;
  if (firstBarred((cell) => damage[cell] >= mass[cell]))
    return "the fire crosses bare ground, which has no fuel. Go round it.";
  const flooded = firstBarred((cell, tick) => design.water.first[cell] <= tick, 0);
  return flooded && `the fire crosses a water path at tick ${flooded.tick}, and water stays. Let the fire pass first.`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
