import { lerp } from "../../../core/maths.js";
import { PriorityQueue } from "../../../core/priority-queue.js";
import { NO_CELL } from "../../automaton/cells.js";
import { buildNeighbourTable, type Grid } from "../../automaton/grid.js";
import { WATER } from "../../automaton/materials.js";
import type { Element } from "../../element.js";
import { type Design, NEVER } from "../../scenario/design.js";
import type { Problem } from "../problem.js";

/** The cells through which fire, or water, can travel along its drawn paths. */
export interface Route {
  readonly neighbours: Int32Array;
  /** The cells of the paths that can be reached from a path's start, in order of `reachableAt`. */
  readonly cells: readonly number[];
  /** The tick at which the paths reach each cell, or `NEVER`. */
  readonly designedAt: Int32Array;
  /** The first tick at which a front that moves one cell a tick can reach each cell. `NEVER` off the route. */
  readonly reachableAt: Int32Array;
}

/** Dijkstra's search through the paths' cells, from where each path starts. A cell closes at its `blockedFrom` tick. */
export function findRoute({ grid, design }: Problem, element: Element, blockedFrom?: Int32Array): Route {
  const neighbours = buildNeighbourTable(design);
  const designedAt = withGapsBridged(design, element);
  const reachableAt = new Int32Array(designedAt.length).fill(NEVER);
  const cells: number[] = [];
  const queue = new PriorityQueue();
  for (const source of design.sources)
    if (source.element === element) for (const cell of source.disc) queue.push(cell, source.tick);
  while (queue.size > 0) {
    const tick = queue.lowest;
    const cell = queue.pop();
    if (cell === NO_CELL || reachableAt[cell] !== NEVER || designedAt[cell] === NEVER) continue;
    if (!canBurnOrFlood(grid, element, cell) || tick >= (blockedFrom?.[cell] ?? NEVER)) continue;
    reachableAt[cell] = tick;
    cells.push(cell);
    for (const other of neighboursOf(neighbours, cell)) queue.push(other, tick + 1);
  }
  return { neighbours, cells, designedAt, reachableAt };
}

/** The neighbours that can be reached before a cell. */
export function upstreamNeighbours({ neighbours, reachableAt }: Route, cell: number): Int32Array {
  return neighboursOf(neighbours, cell).filter((other) => other !== NO_CELL && reachableAt[other] < reachableAt[cell]);
}

export function neighboursOf(neighbours: Int32Array, cell: number): Int32Array {
  return neighbours.subarray(8 * cell, 8 * cell + 8);
}

/** Open water neither burns nor floods, and ground cannot burn once the fuel spent (`damage`) equals its `mass`. */
export function canBurnOrFlood({ start }: Grid, element: Element, cell: number): boolean {
  return start.material[cell] !== WATER && (element === "water" || start.damage[cell] < start.mass[cell]);
}

/** When the paths reach each cell. A fast path skips cells between ticks, so its centre line is filled in too. */
function withGapsBridged(design: Design, element: Element): Int32Array {
  const ticks = design[element].first.slice();
  for (const { waypoints } of design.paths.filter((path) => path.element === element)) {
    for (let leg = 1; leg < waypoints.length; leg++) {
      const [from, to] = [waypoints[leg - 1], waypoints[leg]];
      const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
      for (let step = 1; step < steps; step++) {
        const along = (name: "x" | "y" | "tick"): number => Math.round(lerp(from[name], to[name], step / steps));
        const cell = along("y") * design.width + along("x");
        if (ticks[cell] === NEVER) ticks[cell] = along("tick");
      }
    }
  }
  return ticks;
}
