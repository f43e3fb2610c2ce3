import { NO_CELL, PROPERTY_RANGES } from "../../automaton/cells.js";
import { DEGREES_PER_WETNESS } from "../../automaton/fire.js";
import { copyState, type InitialState, resetCells } from "../../automaton/grid.js";
import { MATERIALS } from "../../automaton/materials.js";
import { NEVER } from "../../scenario/design.js";
import { type Outcome, outcomeOfCells } from "../../scenario/score.js";
import type { SolverContext } from "./candidate.js";
import { canBurnOrFlood, neighboursOf } from "./route.js";
import type { Timetable } from "./timetable.js";

// Part of making fire follow a scripted path. The timetable lists the path's `cells` (the route), and the tick at which
// each is `due` to catch. `reachableAt` is `NEVER` off the route.

/** Stands in for unlimited wetness or fuel. What a cell has used is the difference from this. */
const UNLIMITED = 65_536;
/** The fuel that a cell has left in its last tick. */
const FINAL_FUEL = 1;
/** A cell burns on for up to this many ticks, for a neighbour that has yet to catch. */
const MAX_WAIT_TICKS = 6;
/** A cell off the path is made this many times as wet as it needs to be, to withstand a change in the wind. */
const FIREBREAK_MARGIN = 1.5;
const [MAX_WETNESS, MAX_MASS] = [PROPERTY_RANGES.wetness[1], PROPERTY_RANGES.mass[1]];

/**
 * Finds each cell's initial wetness and fuel in one instrumented simulation. Every cell is kept too wet to catch until
 * it is due, and then gets just the wetness that would have delayed it that long. Likewise it burns with unlimited fuel
 * for as long as it is needed, and then gets the fuel that it used. A cell's fuel is `mass` less `damage`.
 */
export function calibrateFire(
  { grid, design, cells, spareTicks }: SolverContext,
  timetable: Timetable,
  previous: InitialState,
): InitialState {
  const { neighbours, reachableAt, due, isUrgent } = timetable;
  const { material, temperature, mass, damage, wetness } = cells;
  const original = grid.start;
  const start = copyState(previous);
  /** The starting wetness that each cell has needed so far, so as not to catch. */
  const neededWetness = new Float64Array(mass.length);
  const isHeldBack = (cell: number): boolean => wetness[cell] > MAX_WETNESS;
  const hasUnlimitedFuel = (cell: number): boolean => damage[cell] < 0;

  function letCatch(cell: number): void {
    const dried = UNLIMITED - wetness[cell];
    // `isUrgent` marks a cell that has been catching late, so it may be made drier than the original ground.
    const wanted = Math.max(Math.ceil(neededWetness[cell]), isUrgent[cell] ? 0 : original.wetness[cell]);
    start.wetness[cell] = Math.min(MAX_WETNESS, wanted);
    wetness[cell] = Math.max(0, start.wetness[cell] - dried);
  }

  function letBurnOut(cell: number): void {
    const fuel = Math.min(MAX_MASS, Math.ceil(damage[cell] + UNLIMITED) + FINAL_FUEL);
    start.mass[cell] = Math.max(mass[cell], fuel);
    start.damage[cell] = start.mass[cell] - fuel;
    damage[cell] = mass[cell] - FINAL_FUEL;
  }

  function mustKeepBurning(cell: number, tick: number, { fire }: Outcome): boolean {
    // The later of when the path leaves the cell and when the cell caught, plus a safety margin.
    const end = Math.max(design.fire.last[cell], fire.first[cell]) + spareTicks;
    // A neighbour on the route that has not caught, and is due soon.
    const isWaiting = (other: number): boolean =>
      other !== NO_CELL && reachableAt[other] !== NEVER && fire.first[other] === NEVER && due[other] <= tick + 2;
    return tick < end || (tick < end + MAX_WAIT_TICKS && neighboursOf(neighbours, cell).some(isWaiting));
  }

  function letDueCellsCatch(tick: number): void {
    for (const cell of timetable.cells) if (due[cell] <= tick && isHeldBack(cell)) letCatch(cell);
  }

  resetCells(cells, previous);
  for (let cell = 0; cell < mass.length; cell++) if (canBurnOrFlood(grid, "fire", cell)) wetness[cell] = UNLIMITED;
  for (const cell of timetable.cells) damage[cell] = -UNLIMITED;
  letDueCellsCatch(0);
  outcomeOfCells(design, cells, (tick, outcome) => {
    for (const cell of cells.awake) {
      const over = temperature[cell] - MATERIALS[material[cell]].flashPoint;
      if (isHeldBack(cell)) {
        if (over > 0)
          neededWetness[cell] = Math.max(neededWetness[cell], UNLIMITED - wetness[cell] + over / DEGREES_PER_WETNESS);
      } else if (hasUnlimitedFuel(cell) && !mustKeepBurning(cell, tick, outcome)) letBurnOut(cell);
    }
    letDueCellsCatch(tick + 1);
  });
  for (let cell = 0; cell < mass.length; cell++) {
    if (hasUnlimitedFuel(cell)) letBurnOut(cell);
    if (!isHeldBack(cell)) continue;
    // A cell that is still held back must never catch, so it becomes part of the firebreak.
    start.wetness[cell] = Math.min(
      MAX_WETNESS,
      Math.max(original.wetness[cell], Math.ceil(FIREBREAK_MARGIN * neededWetness[cell])),
    );
    // Where fire has escaped before, or no wetness would stop it, the firebreak is stripped of fuel.
    start.damage[cell] =
      isUrgent[cell] || FIREBREAK_MARGIN * neededWetness[cell] > MAX_WETNESS ? mass[cell] : original.damage[cell];
  }
  return start;
}
