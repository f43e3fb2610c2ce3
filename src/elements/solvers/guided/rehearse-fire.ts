import { OUTSIDE, RANGES } from "../../automaton/cells.js";
import { DEGREES_PER_WETNESS } from "../../automaton/fire.js";
import { copyStart, restart, type Start } from "../../automaton/grid.js";
import { MATERIALS } from "../../automaton/materials.js";
import { NEVER } from "../../scenario/design.js";
import { type Outcome, outcomeOfCells } from "../../scenario/score.js";
import type { Course } from "./course.js";
import { around, canShow } from "./route.js";
import type { Timetable } from "./timetable.js";

/** Stands in for endless wetness and endless fuel, while what is used of them is measured. */
const PLENTY = 65_536;
/** The fuel that a cell has left in its last tick. */
const LAST_FUEL = 1;
/** A cell burns on for up to this many ticks, for a neighbour that has yet to catch. */
const PATIENCE = 6;
/** A cell off the path is made this many times as wet as it needs to be, to stand a change in the wind. */
const SAFETY = 1.5;
const [WETTEST, HEAVIEST] = [RANGES.wetness[1], RANGES.mass[1]];

/**
 * Finds wetness and fuel in a rehearsal. Every cell is kept too wet to catch until it is due, and is then left
 * with just the wetness that would have held it back by itself. Likewise, it is given the fuel that it went on to use.
 */
export function rehearseFire({ field, design, cells, spareTicks }: Course, timetable: Timetable, before: Start): Start {
  const { neighbours, soonest, due, isUrgent } = timetable;
  const { material, temperature, mass, damage, wetness } = cells;
  const natural = field.start;
  const start = copyStart(before);
  /** The starting wetness that each cell has needed so far, so as not to catch. */
  const needed = new Float64Array(mass.length);
  const isHeld = (cell: number): boolean => wetness[cell] > WETTEST;
  const isFed = (cell: number): boolean => damage[cell] < 0;

  function letCatch(cell: number): void {
    const dried = PLENTY - wetness[cell];
    const wanted = Math.max(Math.ceil(needed[cell]), isUrgent[cell] ? 0 : natural.wetness[cell]);
    start.wetness[cell] = Math.min(WETTEST, wanted);
    wetness[cell] = Math.max(0, start.wetness[cell] - dried);
  }

  function letBurnOut(cell: number): void {
    const fuel = Math.min(HEAVIEST, Math.ceil(damage[cell] + PLENTY) + LAST_FUEL);
    start.mass[cell] = Math.max(mass[cell], fuel);
    start.damage[cell] = start.mass[cell] - fuel;
    damage[cell] = mass[cell] - LAST_FUEL;
  }

  function isNeeded(cell: number, tick: number, { fire }: Outcome): boolean {
    const end = Math.max(design.fire.last[cell], fire.first[cell]) + spareTicks;
    const isWaiting = (other: number): boolean =>
      other !== OUTSIDE && soonest[other] !== NEVER && fire.first[other] === NEVER && due[other] <= tick + 2;
    return tick < end || (tick < end + PATIENCE && around(neighbours, cell).some(isWaiting));
  }

  function letDueCatch(next: number): void {
    for (const cell of timetable.cells) if (due[cell] <= next && isHeld(cell)) letCatch(cell);
  }

  restart(cells, before);
  for (let cell = 0; cell < mass.length; cell++) if (canShow(field, "fire", cell)) wetness[cell] = PLENTY;
  for (const cell of timetable.cells) damage[cell] = -PLENTY;
  letDueCatch(0);
  outcomeOfCells(design, cells, (tick, sofar) => {
    for (const cell of cells.awake) {
      const over = temperature[cell] - MATERIALS[material[cell]].flashPoint;
      if (isHeld(cell)) {
        if (over > 0) needed[cell] = Math.max(needed[cell], PLENTY - wetness[cell] + over / DEGREES_PER_WETNESS);
      } else if (isFed(cell) && !isNeeded(cell, tick, sofar)) letBurnOut(cell);
    }
    letDueCatch(tick + 1);
  });
  for (let cell = 0; cell < mass.length; cell++) {
    if (isFed(cell)) letBurnOut(cell);
    if (!isHeld(cell)) continue;
    start.wetness[cell] = Math.min(WETTEST, Math.max(natural.wetness[cell], Math.ceil(SAFETY * needed[cell])));
    start.damage[cell] = isUrgent[cell] || SAFETY * needed[cell] > WETTEST ? mass[cell] : natural.damage[cell];
  }
  return start;
}
