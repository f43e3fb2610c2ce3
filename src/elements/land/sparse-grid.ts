import type { Bounds } from "../../core/geometry.js";
import { withRoomFor } from "../../core/typed-arrays.js";
import { type Cells, createCells, ensureCapacity, NEIGHBOUR_DX, NEIGHBOUR_DY, NO_CELL } from "../automaton/cells.js";

/** The time of an event that has not happened. */
export const NOT_YET = Infinity;

/**
 * An island's cells of fire and water. A cell exists only where something is happening or has left a mark, so an
 * island where nothing burns or flows has none. Cell (0, 0) is centred on the origin, and rows run along +z.
 * The arrays are indexed by cell, and are replaced as they grow.
 */
export interface SparseCellGrid {
  readonly cells: Cells;
  /** Cell indices, by a key made from the column and row. */
  readonly byPosition: Map<number, number>;
  /** The cells prepared for the level's scripted fires and floods. They neither dry nor are removed until those end. */
  readonly pathCells: Set<number>;
  /** The indices of removed cells, for reuse. */
  readonly freeList: number[];
  column: Float64Array;
  row: Float64Array;
  /** When the cell last caught fire, and when that fire went out, in seconds on the island's clock. */
  ignitedAt: Float64Array;
  burntOutAt: Float64Array;
  /** 1 after a fire, falling to 0 as the plants regrow. */
  ash: Float64Array;
  /** The wetness that the cell returns to when it is left alone. */
  usualWetness: Float64Array;
}

export function createSparseGrid(cellSize: number): SparseCellGrid {
  return {
    cells: createCells(cellSize, 0),
    byPosition: new Map(),
    pathCells: new Set(),
    freeList: [],
    column: new Float64Array(0),
    row: new Float64Array(0),
    ignitedAt: new Float64Array(0),
    burntOutAt: new Float64Array(0),
    ash: new Float64Array(0),
    usualWetness: new Float64Array(0),
  };
}

/** The index of the cell at a column and row, or `NO_CELL`. */
export function findCell({ byPosition }: SparseCellGrid, column: number, row: number): number {
  return byPosition.get(keyOf(column, row)) ?? NO_CELL;
}

/** Adds a cell with no heat or standing water, and links it with its neighbours. Side `n ^ 4` is opposite `n`. */
export function addCell(grid: SparseCellGrid, column: number, row: number): number {
  const { cells, byPosition, freeList } = grid;
  const cell = freeList.pop() ?? byPosition.size;
  ensureCapacity(cells, cell);
  grid.column = withRoomFor(grid.column, cell);
  grid.row = withRoomFor(grid.row, cell);
  grid.ignitedAt = withRoomFor(grid.ignitedAt, cell);
  grid.burntOutAt = withRoomFor(grid.burntOutAt, cell);
  grid.ash = withRoomFor(grid.ash, cell);
  grid.usualWetness = withRoomFor(grid.usualWetness, cell);
  byPosition.set(keyOf(column, row), cell);
  grid.column[cell] = column;
  grid.row[cell] = row;
  grid.ignitedAt[cell] = NOT_YET;
  grid.burntOutAt[cell] = NOT_YET;
  grid.ash[cell] = 0;
  for (let side = 0; side < 8; side++) {
    const other = findCell(grid, column + NEIGHBOUR_DX[side], row + NEIGHBOUR_DY[side]);
    cells.neighbours[8 * cell + side] = other;
    if (other !== NO_CELL) cells.neighbours[8 * other + (side ^ 4)] = cell;
  }
  return cell;
}

/** Unlinks a cell and frees its index. The cell must not be in the automaton's `awake` list. */
export function removeCell(
  { cells: { neighbours }, byPosition, freeList, column, row }: SparseCellGrid,
  cell: number,
): void {
  for (let side = 0; side < 8; side++) {
    const other = neighbours[8 * cell + side];
    if (other !== NO_CELL) neighbours[8 * other + (side ^ 4)] = NO_CELL;
  }
  byPosition.delete(keyOf(column[cell], row[cell]));
  freeList.push(cell);
}

export function boundsOfCell({ cellSize }: Cells, column: number, row: number): Bounds {
  return {
    minX: (column - 0.5) * cellSize,
    maxX: (column + 0.5) * cellSize,
    minZ: (row - 0.5) * cellSize,
    maxZ: (row + 0.5) * cellSize,
  };
}

function keyOf(column: number, row: number): number {
  // Near the origin the key is a small integer, which a `Map` finds fastest. The 0.5 keeps far keys apart from those.
  return Math.abs(column) < 0x4000 ? row * 0x8000 + column : row * 0x1000000 + column + 0.5;
}
