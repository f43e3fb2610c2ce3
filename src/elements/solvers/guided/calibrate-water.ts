import { clamp } from "../../../core/maths.js";
import { type Cells, NO_CELL } from "../../automaton/cells.js";
import { type InitialState, resetCells } from "../../automaton/grid.js";
import { waterSurfaceOf } from "../../automaton/water.js";
import { NEVER } from "../../scenario/design.js";
import { playCells } from "../../scenario/playback.js";
import type { SolverContext } from "./candidate.js";
import { canBurnOrFlood, neighboursOf, upstreamNeighbours } from "./route.js";
import type { Timetable } from "./timetable.js";

// Part of making water follow a scripted path. The timetable lists the path's cells (the route), with the `earliest`
// tick at which each may flood and the tick at which it is `due`. `reachableAt` is `NEVER` off the route. A cell may be
// lowered by `maxCut` and raised by `maxFill`, in centimetres.

/** How far a bank stands above the highest water beside it. */
const FREEBOARD_CM = 10;
const SMOOTHING_PASSES = 4;
/** Smoothing raises the channel's bed only while its banks can still stand this far above it. */
const MIN_CHANNEL_DEPTH_CM = 100;

/**
 * Carves a channel in one instrumented simulation. All cells start as high as they may be. A cell on the route that the
 * water reaches on time is lowered to `drop` centimetres below the water. One that it reaches too soon acts as a weir:
 * when due, it is lowered to the highest water that has stood beside it, which would have delayed the flow as long.
 */
export function calibrateWater(context: SolverContext, timetable: Timetable, drop: number): InitialState {
  const { cells: route, reachableAt, earliest, due } = timetable;
  const { grid, design, cells, maxFill } = context;
  const original = grid.start.height;
  const bed = smoothBed(context, timetable);
  const highWater = new Float64Array(original.length).fill(-Infinity);
  const isRaised = Uint8Array.from(original, (_, cell) => Number(canBurnOrFlood(grid, "water", cell)));

  function lowerTo(cell: number, wanted: number): void {
    cells.height[cell] = clampHeight(context, cell, Math.max(wanted, highWater[cell]));
    isRaised[cell] = 0;
  }

  function openSources(nextTick: number): void {
    for (const { tick, disc } of design.sources)
      if (tick === nextTick) for (const cell of disc) if (isRaised[cell]) lowerTo(cell, bed[cell]);
  }

  resetCells(cells, { ...grid.start, height: original.map((height, cell) => height + isRaised[cell] * maxFill) });
  openSources(0);
  playCells(cells, design.sources, design.ticks, (tick) => {
    for (const [cell, surface] of highestWaterBeside(cells, isRaised)) {
      const isWeir = highWater[cell] > -Infinity;
      if (reachableAt[cell] !== NEVER && tick + 1 >= (isWeir ? due : earliest)[cell])
        lowerTo(cell, Math.min(bed[cell], surface - drop));
      else highWater[cell] = Math.max(highWater[cell], surface);
    }
    openSources(tick + 1);
  });
  // Where the water never arrived, the bed keeps falling by `drop` from cell to cell.
  for (const cell of route.filter((each) => isRaised[each])) {
    const upstream = [...upstreamNeighbours(timetable, cell)].map((other) => cells.height[other]);
    lowerTo(cell, Math.min(bed[cell], Math.max(...upstream) - drop));
  }
  return { ...grid.start, height: cells.height.slice() };
}

/**
 * The ground's heights, smoothed along the route. On a hillside the water would otherwise keep to the route's lowest
 * edge, and all the rest would be cut down to that.
 */
function smoothBed({ grid, maxFill }: SolverContext, { cells, neighbours, reachableAt }: Timetable): Float64Array {
  const original = grid.start.height;
  let bed = original;
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    const before = bed;
    bed = before.slice();
    for (const cell of cells) {
      const others = neighboursOf(neighbours, cell).filter(
        (other) => other !== NO_CELL && reachableAt[other] !== NEVER,
      );
      bed[cell] += others.reduce((sum, other) => sum + before[other] - before[cell], 0) / (others.length + 1);
    }
  }
  for (const cell of cells) {
    const banks = [...neighboursOf(neighbours, cell)].filter(
      (other) => other !== NO_CELL && reachableAt[other] === NEVER,
    );
    const highest = Math.min(...banks.map((other) => original[other] + maxFill - MIN_CHANNEL_DEPTH_CM));
    bed[cell] = Math.min(bed[cell], Math.max(original[cell], highest));
  }
  return bed;
}

/** Lowers the cells off the route to their original height, but keeps them above the water beside them. */
export function lowerBanks(context: SolverContext, start: InitialState, { reachableAt }: Timetable): InitialState {
  const { grid, design, cells } = context;
  const isBank = Uint8Array.from(reachableAt, (tick, cell) =>
    Number(tick === NEVER && canBurnOrFlood(grid, "water", cell)),
  );
  const height = start.height.map((raised, cell) => (isBank[cell] ? grid.start.height[cell] : raised));
  resetCells(cells, start);
  playCells(cells, design.sources, design.ticks, () => {
    for (const [cell, surface] of highestWaterBeside(cells, isBank))
      height[cell] = clampHeight(context, cell, Math.max(height[cell], surface + FREEBOARD_CM));
  });
  return { ...start, height };
}

/** Limits a cell's new height to the change that the solver is allowed. */
export function clampHeight({ grid, maxCut, maxFill, minHeight }: SolverContext, cell: number, height: number): number {
  const original = grid.start.height[cell];
  // Rounding to a tenth of a millimetre keeps a map's file short.
  return height === original
    ? original
    : clamp(
        Math.ceil(100 * height) / 100,
        Math.max(original - maxCut, Math.min(original, minHeight)),
        original + maxFill,
      );
}

/** Maps each chosen cell that has water beside it to the highest surface of that water. */
function highestWaterBeside(cells: Cells, isChosen: Uint8Array): Map<number, number> {
  const surfaces = new Map<number, number>();
  for (const cell of cells.awake) {
    for (let side = 0; side < 8 && cells.water[cell] > 0; side++) {
      const other = cells.neighbours[8 * cell + side];
      if (other !== NO_CELL && isChosen[other])
        surfaces.set(other, Math.max(surfaces.get(other) ?? -Infinity, waterSurfaceOf(cells, cell)));
    }
  }
  return surfaces;
}
