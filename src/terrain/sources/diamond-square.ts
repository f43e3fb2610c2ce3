import { hashColumn, hashRow } from "../../core/hash.js";
import { createGrid, crop, type Grid, gridFrom, shift, sizeOf, type Window } from "../grid.js";

export interface DiamondSquare {
  readonly key: number;
  /** How many times the lattice is halved: its points are 2^halvings vertices apart. */
  readonly halvings: number;
  readonly latticeHeight: (column: number, row: number) => number;
  /** The largest displacement at the first halving. */
  readonly displacement: number;
  /** What the displacement is multiplied by at each halving. */
  readonly roughness: number;
  /** Without an edge, any two windows agree where they overlap. With one, it is the window's own. */
  readonly endless: boolean;
}

/**
 * Heights for a window of vertices. Each displacement is a hash of its position, so the result does
 * not depend on what was generated before.
 */
export function diamondSquare(field: DiamondSquare, window: Window): Grid {
  return generate(field, window, 0);
}

/** `level` counts up from the finest grid, and `window` is in that level's own vertices. */
function generate(field: DiamondSquare, window: Window, level: number): Grid {
  const { firstColumn, lastColumn, firstRow, lastRow } = window;
  if (level === field.halvings) {
    return gridFrom(sizeOf(window), (column, row) => field.latticeHeight(firstColumn + column, firstRow + row));
  }
  // A midpoint on the window's side needs the squares beyond it, unless the world ends there.
  const apron = field.endless ? 1 : 0;
  const parent: Window = {
    firstColumn: Math.floor(firstColumn / 2) - apron,
    lastColumn: Math.ceil(lastColumn / 2) + apron,
    firstRow: Math.floor(firstRow / 2) - apron,
    lastRow: Math.ceil(lastRow / 2) + apron,
  };
  let reach = field.displacement;
  for (let above = field.halvings - 1; above > level; above--) reach *= field.roughness;
  const noise = { key: field.key + level, column: 2 * parent.firstColumn, row: 2 * parent.firstRow, reach };
  const fine = halve(generate(field, parent, level + 1), noise);
  return crop(fine, shift(window, -noise.column, -noise.row));
}

interface Displacement {
  readonly key: number;
  /** Where the grid's first vertex lies in the world. */
  readonly column: number;
  readonly row: number;
  readonly reach: number;
}

function halve(coarse: Grid, noise: Displacement): Grid {
  const fine = createGrid({ columns: 2 * coarse.columns - 1, rows: 2 * coarse.rows - 1 });
  copyCorners(coarse, fine, 0);
  // Working down the rows finishes each while it is still in the cache.
  for (let row = 1; row < fine.rows; row += 2) {
    copyCorners(coarse, fine, row + 1);
    setCentres(fine, row, noise);
    setMidpoints(fine, row - 1, noise);
    setMidpoints(fine, row, noise);
  }
  setMidpoints(fine, fine.rows - 1, noise);
  return fine;
}

function copyCorners(coarse: Grid, fine: Grid, row: number): void {
  const from = (row / 2) * coarse.columns;
  const to = row * fine.columns;
  for (let column = 0; column < coarse.columns; column++) fine.values[to + 2 * column] = coarse.values[from + column];
}

function setCentres({ columns, values }: Grid, row: number, noise: Displacement): void {
  const rowHash = hashRow(noise.key, noise.row + row);
  const scale = noise.reach / 0x80000000;
  for (let column = 1, at = row * columns + 1; column < columns; column += 2, at += 2) {
    const sum =
      values[at - columns - 1] + values[at - columns + 1] + values[at + columns - 1] + values[at + columns + 1];
    values[at] = sum / 4 + scale * hashColumn(rowHash, noise.column + column);
  }
}

function setMidpoints(grid: Grid, row: number, noise: Displacement): void {
  const { columns, rows, values } = grid;
  const rowHash = hashRow(noise.key, noise.row + row);
  const scale = noise.reach / 0x80000000;
  const isInnerRow = row > 0 && row < rows - 1;
  for (let column = 1 - (row & 1), at = row * columns + column; column < columns; column += 2, at += 2) {
    const mean =
      isInnerRow && column > 0 && column < columns - 1
        ? (values[at - 1] + values[at + 1] + values[at - columns] + values[at + columns]) / 4
        : meanAtBorder(grid, column, row);
    values[at] = mean + scale * hashColumn(rowHash, noise.column + column);
  }
}

/** A border midpoint has three neighbours: nothing wraps. */
function meanAtBorder({ columns, rows, values }: Grid, column: number, row: number): number {
  const at = row * columns + column;
  const across = (column > 0 ? values[at - 1] : 0) + (column < columns - 1 ? values[at + 1] : 0);
  return (across + (row > 0 ? values[at - columns] : 0) + (row < rows - 1 ? values[at + columns] : 0)) / 3;
}
