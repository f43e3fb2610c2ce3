import { lerp } from "../../../core/maths.js";
import { PriorityQueue } from "../../../core/priority-queue.js";
import { OUTSIDE } from "../../automaton/cells.js";
import { type Field, linkGrid } from "../../automaton/grid.js";
import { WATER } from "../../automaton/materials.js";
import { type Design, NEVER } from "../../scenario/design.js";
import type { Element } from "../../scenario/scenario.js";
import type { Problem } from "../problem.js";

/** The way that one element can take along its paths. */
export interface Route {
  readonly neighbours: Int32Array;
  /** The cells that it should reach and can, in order of `soonest`. */
  readonly cells: readonly number[];
  /** The tick at which it should reach each cell, and at which it could at a cell a tick. `NEVER` for the others. */
  readonly designed: Int32Array;
  readonly soonest: Int32Array;
}

/** Each cell is barred from its tick in `closes` on. */
export function findRoute({ field, design }: Problem, element: Element, closes?: Int32Array): Route {
  const neighbours = linkGrid(design);
  const designed = withSteppingStones(design, element);
  const soonest = new Int32Array(designed.length).fill(NEVER);
  const cells: number[] = [];
  const queue = new PriorityQueue();
  for (const source of design.sources)
    if (source.element === element) for (const cell of source.disc) queue.push(cell, source.tick);
  while (queue.size > 0) {
    const tick = queue.lowest;
    const cell = queue.pop();
    if (cell === OUTSIDE || soonest[cell] !== NEVER || designed[cell] === NEVER) continue;
    if (!canShow(field, element, cell) || tick >= (closes?.[cell] ?? NEVER)) continue;
    soonest[cell] = tick;
    cells.push(cell);
    for (const other of around(neighbours, cell)) queue.push(other, tick + 1);
  }
  return { neighbours, cells, designed, soonest };
}

/** The neighbours that can be reached before a cell. */
export function feedersOf({ neighbours, soonest }: Route, cell: number): Int32Array {
  return around(neighbours, cell).filter((other) => other !== OUTSIDE && soonest[other] < soonest[cell]);
}

export function around(neighbours: Int32Array, cell: number): Int32Array {
  return neighbours.subarray(8 * cell, 8 * cell + 8);
}

/** Open water neither burns nor floods, and bare ground is left bare. */
export function canShow({ start }: Field, element: Element, cell: number): boolean {
  return start.material[cell] !== WATER && (element === "water" || start.damage[cell] < start.mass[cell]);
}

/** A path that leaps leaves gaps between its discs, which the cells on its centre line bridge. */
function withSteppingStones(design: Design, element: Element): Int32Array {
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
