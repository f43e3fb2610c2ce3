import type { Bounds } from "../../core/geometry.js";
import { withRoomFor } from "../../core/typed-arrays.js";
import { type Cells, createCells, makeRoomFor, OUTSIDE, STEP_X, STEP_Y } from "../automaton/cells.js";

/** Stands for the time of something that has not happened. */
export const NOT_YET = Infinity;

const RECORDS = ["column", "row", "caught", "ended", "ash", "usualWetness"] as const;
type Records = Record<(typeof RECORDS)[number], Float64Array>;

/**
 * The cells of an island. There is one only where something is happening or has left a mark, so an island
 * where nothing burns or flows has none. Cell (0, 0) is centred on the origin, and rows run along +z.
 *
 * Besides its place, each has the island's times at which it last `caught` and its fire `ended`, its `ash`, which
 * falls from 1 to 0 as it greens, and the `usualWetness` that it goes back to.
 */
export interface Tract extends Records {
  readonly cells: Cells;
  readonly byPlace: Map<number, number>;
  /** The cells that a director has prepared, which are left as they are. */
  readonly directed: Set<number>;
  readonly spare: number[];
}

export function createTract(cellSize: number): Tract {
  const records = Object.fromEntries(RECORDS.map((name) => [name, new Float64Array(0)])) as Records;
  return { ...records, cells: createCells(cellSize, 0), byPlace: new Map(), directed: new Set(), spare: [] };
}

/** The cell at a place, or `OUTSIDE` if there is none. */
export function findCell({ byPlace }: Tract, column: number, row: number): number {
  return byPlace.get(keyOf(column, row)) ?? OUTSIDE;
}

/** Adds a cold, dry cell, joined to those round it. */
export function addCell(tract: Tract, column: number, row: number): number {
  const { cells, byPlace, spare } = tract;
  const cell = spare.pop() ?? byPlace.size;
  makeRoomFor(cells, cell);
  for (const name of RECORDS) tract[name] = withRoomFor(tract[name], cell);
  byPlace.set(keyOf(column, row), cell);
  tract.column[cell] = column;
  tract.row[cell] = row;
  tract.caught[cell] = NOT_YET;
  tract.ended[cell] = NOT_YET;
  tract.ash[cell] = 0;
  for (let side = 0; side < 8; side++) {
    const other = findCell(tract, column + STEP_X[side], row + STEP_Y[side]);
    cells.neighbours[8 * cell + side] = other;
    if (other !== OUTSIDE) cells.neighbours[8 * other + (side ^ 4)] = cell;
  }
  return cell;
}

/** It must be asleep. */
export function removeCell({ cells: { neighbours }, byPlace, spare, column, row }: Tract, cell: number): void {
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other !== OUTSIDE) neighbours[8 * other + (side ^ 4)] = OUTSIDE;
  }
  byPlace.delete(keyOf(column[cell], row[cell]));
  spare.push(cell);
}

export function boundsOfCell({ size }: Cells, column: number, row: number): Bounds {
  return {
    minX: (column - 0.5) * size,
    maxX: (column + 0.5) * size,
    minZ: (row - 0.5) * size,
    maxZ: (row + 0.5) * size,
  };
}

function keyOf(column: number, row: number): number {
  // Near the origin this is a small whole number, which a map finds fastest.
  return Math.abs(column) < 0x4000 ? row * 0x8000 + column : row * 0x1000000 + column + 0.5;
}
