import { length2 } from "../../core/maths.js";
import { cellsInDisc } from "../automaton/grid.js";
import { WATER } from "../automaton/materials.js";
import type { Element } from "../element.js";
import type { Problem } from "../solvers/problem.js";
import { interpolatePath } from "./design.js";
import type { Waypoint } from "./scenario.js";

/** The speed, in cells a tick, that a fire loses to each metre a second of head wind. */
const SLOWING_PER_HEAD_WIND = 0.05;
/** A head wind is strong from this many metres a second. */
const STRONG_WIND_SPEED = 4;
/** How long a cell with the most fuel burns. */
const MAX_BURN_TICKS = 60;
/** A path is blocked where more than this share of its disc is water or bare ground. */
const MAX_BLOCKED_SHARE = 0.5;

/** A path between two waypoints, with its position at each tick. A path of one waypoint has a leg of no length. */
interface Leg {
  readonly element: Element;
  readonly from: Waypoint;
  readonly to: Waypoint;
  readonly positions: readonly Waypoint[];
}

/** A warning for each leg of a fire or water path that looks impossible, with the reason. */
export function findImpossibleLegs(problem: Problem): string[] {
  return problem.design.paths.flatMap(({ element, waypoints }, path) =>
    waypoints.flatMap((to, index) => {
      if (index === 0 && waypoints.length > 1) return [];
      const from = waypoints[index - 1] ?? to;
      const leg = { element, from, to, positions: interpolatePath({ element, waypoints: [from, to] }) };
      const place = `Path ${path + 1}, ${index > 0 ? `from waypoint ${index} to ${index + 1}` : "at its waypoint"}`;
      const reasons = [tooFast(leg) ?? tooSlow(leg) ?? againstWind(problem, leg), blocked(problem, leg)];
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
  return `the ${leg.element} must cross ${plural(cells, "cell")} in ${plural(ticks, "tick")}, and no front is faster than a cell a tick. Allow it more time.`;
}

function tooSlow(leg: Leg): string | undefined {
  const { element, from, to } = leg;
  // How long the moving disc stays over one cell.
  const ticks = Math.round((to.tick - from.tick) * Math.min(1, (2 * from.radius + 1) / Math.max(1, distanceOf(leg))));
  if (element === "water" || ticks <= MAX_BURN_TICKS) return undefined;
  return `a cell must burn for about ${ticks} ticks, and none has fuel for more than ${MAX_BURN_TICKS}. Allow fewer ticks.`;
}

function againstWind({ grid }: Problem, leg: Leg): string | undefined {
  const { element, from, to } = leg;
  const cell = from.y * grid.width + from.x;
  const [alongX, alongY] = [to.x - from.x, to.y - from.y];
  const headWind = -(grid.windX[cell] * alongX + grid.windY[cell] * alongY) / (length2(alongX, alongY) || 1);
  if (element === "water" || headWind < STRONG_WIND_SPEED) return undefined;
  const needed = Math.ceil(distanceOf(leg) / Math.max(0.25, 1 - SLOWING_PER_HEAD_WIND * headWind));
  if (needed <= to.tick - from.tick) return undefined;
  return `the fire runs against a strong wind, and needs about ${needed} ticks in place of ${to.tick - from.tick}. Allow it more time, or turn the path.`;
}

function blocked({ grid, design }: Problem, { element, positions }: Leg): string | undefined {
  // `damage` is the fuel spent, out of `mass`.
  const { material, mass, damage } = grid.start;
  const firstBlocked = (
    isObstacle: (cell: number, tick: number) => boolean,
    share = MAX_BLOCKED_SHARE,
  ): Waypoint | undefined =>
    positions.find((position) => {
      const disc = cellsInDisc(grid, position);
      return disc.filter((cell) => isObstacle(cell, position.tick)).length > share * disc.length;
    });
  if (firstBlocked((cell) => material[cell] === WATER))
    return `the ${element} crosses open water, which ${element === "fire" ? "does not burn" : "swallows it"}. Keep the path on land.`;
  if (element === "water") return undefined;
  if (firstBlocked((cell) => damage[cell] >= mass[cell]))
    return "the fire crosses bare ground, which has no fuel. Go round it.";
  // `design.water.first` is the tick at which a water path reaches each cell.
  const flooded = firstBlocked((cell, tick) => design.water.first[cell] <= tick, 0);
  return flooded && `the fire crosses a water path at tick ${flooded.tick}, and water stays. Let the fire pass first.`;
}

function plural(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
