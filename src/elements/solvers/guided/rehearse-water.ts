import { clamp } from "../../../core/maths.js";
import { type Cells, OUTSIDE } from "../../automaton/cells.js";
import { restart, type Start } from "../../automaton/grid.js";
import { surfaceOf } from "../../automaton/water.js";
import { NEVER } from "../../scenario/design.js";
import { playCells } from "../../scenario/playback.js";
import type { Course } from "./course.js";
import { around, canShow, feedersOf } from "./route.js";
import type { Timetable } from "./timetable.js";

/** Centimetres that a bank stands above the highest water beside it. */
const FREEBOARD = 10;
const EVENING_PASSES = 4;
/** A bed is filled only so far as leaves its banks this much room for water. */
const HEADROOM = 100;

/**
 * Finds heights in a rehearsal. All cells start as high as they may be. One that the water reaches in good time
 * is let down to `drop` below it. One that it reaches too soon is a weir: when it is due, it is let down to the
 * highest water that has stood beside it, a height that would have held the water back by itself.
 */
export function rehearseWater(course: Course, timetable: Timetable, drop: number): Start {
  const { cells: route, soonest, earliest, due } = timetable;
  const { field, design, cells, bank } = course;
  const natural = field.start.height;
  const bed = levelBed(course, timetable);
  const highWater = new Float64Array(natural.length).fill(-Infinity);
  const isUp = Uint8Array.from(natural, (_, cell) => Number(canShow(field, "water", cell)));

  function letDown(cell: number, wanted: number): void {
    cells.height[cell] = withinLeeway(course, cell, Math.max(wanted, highWater[cell]));
    isUp[cell] = 0;
  }

  function openSources(next: number): void {
    for (const { tick, disc } of design.sources)
      if (tick === next) for (const cell of disc) if (isUp[cell]) letDown(cell, bed[cell]);
  }

  restart(cells, { ...field.start, height: natural.map((height, cell) => height + isUp[cell] * bank) });
  openSources(0);
  playCells(cells, design.sources, design.ticks, (tick) => {
    for (const [cell, surface] of waterBeside(cells, isUp)) {
      const isWeir = highWater[cell] > -Infinity;
      if (soonest[cell] !== NEVER && tick + 1 >= (isWeir ? due : earliest)[cell])
        letDown(cell, Math.min(bed[cell], surface - drop));
      else highWater[cell] = Math.max(highWater[cell], surface);
    }
    openSources(tick + 1);
  });
  // Where it never came, the bed goes on falling.
  for (const cell of route.filter((each) => isUp[each])) {
    const feeders = [...feedersOf(timetable, cell)].map((other) => cells.height[other]);
    letDown(cell, Math.min(bed[cell], Math.max(...feeders) - drop));
  }
  return { ...field.start, height: cells.height.slice() };
}

/** The route's own heights, evened out. On a hillside the water would otherwise keep to its lowest edge, and all the rest be cut down to that. */
function levelBed({ field, bank }: Course, { cells, neighbours, soonest }: Timetable): Float64Array {
  const natural = field.start.height;
  let bed = natural;
  for (let pass = 0; pass < EVENING_PASSES; pass++) {
    const before = bed;
    bed = before.slice();
    for (const cell of cells) {
      const others = around(neighbours, cell).filter((other) => other !== OUTSIDE && soonest[other] !== NEVER);
      bed[cell] += others.reduce((sum, other) => sum + before[other] - before[cell], 0) / (others.length + 1);
    }
  }
  for (const cell of cells) {
    const banks = [...around(neighbours, cell)].filter((other) => other !== OUTSIDE && soonest[other] === NEVER);
    const highest = Math.min(...banks.map((other) => natural[other] + bank - HEADROOM));
    bed[cell] = Math.min(bed[cell], Math.max(natural[cell], highest));
  }
  return bed;
}

/** Lowers the cells that the water is kept from, to their natural height or just above the water beside them. */
export function lowerBanks(course: Course, start: Start, { soonest }: Timetable): Start {
  const { field, design, cells } = course;
  const isBank = Uint8Array.from(soonest, (tick, cell) => Number(tick === NEVER && canShow(field, "water", cell)));
  const height = start.height.map((raised, cell) => (isBank[cell] ? field.start.height[cell] : raised));
  restart(cells, start);
  playCells(cells, design.sources, design.ticks, () => {
    for (const [cell, surface] of waterBeside(cells, isBank))
      height[cell] = withinLeeway(course, cell, Math.max(height[cell], surface + FREEBOARD));
  });
  return { ...start, height };
}

export function withinLeeway({ field, cut, bank, floor }: Course, cell: number, height: number): number {
  const natural = field.start.height[cell];
  // In tenths of a millimetre, which keeps a map's file short.
  return height === natural
    ? natural
    : clamp(Math.ceil(100 * height) / 100, Math.max(natural - cut, Math.min(natural, floor)), natural + bank);
}

/** For each chosen cell that has water beside it, the highest surface of that. */
function waterBeside(cells: Cells, isChosen: Uint8Array): Map<number, number> {
  const surfaces = new Map<number, number>();
  for (const cell of cells.awake) {
    for (let side = 0; side < 8 && cells.water[cell] > 0; side++) {
      const other = cells.neighbours[8 * cell + side];
      if (other !== OUTSIDE && isChosen[other])
        surfaces.set(other, Math.max(surfaces.get(other) ?? -Infinity, surfaceOf(cells, cell)));
    }
  }
  return surfaces;
}
