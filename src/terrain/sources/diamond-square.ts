import { hashColumn, hashPoint, hashRow } from "../../core/hash.js";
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
  for (let row = 0; row < coarse.rows - 1; row++) fillSquares(coarse, fine, row, noise);
  finishBorder(coarse, fine, noise);
  return fine;
}

/**
 * Sets the corner, the centre and two midpoints of each square in a row, in one pass. The midpoints
 * on the grid's own border come out wrong, and are set again afterwards.
 */
function fillSquares(coarse: Grid, { columns, values }: Grid, row: number, noise: Displacement): void {
  const corners = coarse.values;
  const scale = noise.reach / 0x80000000;
  const edgeHash = hashRow(noise.key, noise.row + 2 * row);
  const middleHash = hashRow(noise.key, noise.row + 2 * row + 1);
  const back = row > 0 ? columns : 0;
  let from = row * coarse.columns;
  let near = corners[from];
  let far = corners[from + coarse.columns];
  let lastCentre = 0;
  for (let at = 2 * row * columns, end = at + columns - 1, x = noise.column; at < end; at += 2, x += 2) {
    const nextNear = corners[++from];
    const nextFar = corners[from + coarse.columns];
    const centre = Math.fround((near + far + nextNear + nextFar) / 4 + scale * hashColumn(middleHash, x + 1));
    values[at] = near;
    values[at + 1] = (near + nextNear + values[at + 1 - back] + centre) / 4 + scale * hashColumn(edgeHash, x + 1);
    values[at + columns] = (near + far + lastCentre + centre) / 4 + scale * hashColumn(middleHash, x);
    values[at + columns + 1] = centre;
    near = nextNear;
    far = nextFar;
    lastCentre = centre;
  }
}

function finishBorder(coarse: Grid, fine: Grid, noise: Displacement): void {
  const { columns, rows, values } = fine;
  const setCorner = (column: number, row: number): void => {
    values[row * columns + column] = coarse.values[(row * coarse.columns + column) / 2];
  };
  const setMidpoint = (column: number, row: number): void => {
    const displacement = (noise.reach * hashPoint(noise.key, noise.column + column, noise.row + row)) / 0x80000000;
    values[row * columns + column] = meanAtBorder(fine, column, row) + displacement;
  };
  for (let column = 0; column < columns; column += 2) setCorner(column, rows - 1);
  for (let row = 0; row < rows; row += 2) setCorner(columns - 1, row);
  for (let column = 1; column < columns; column += 2) for (const row of [0, rows - 1]) setMidpoint(column, row);
  for (let row = 1; row < rows; row += 2) for (const column of [0, columns - 1]) setMidpoint(column, row);
}

/** A border midpoint has three neighbours: nothing wraps. */
function meanAtBorder({ columns, rows, values }: Grid, column: number, row: number): number {
  const at = row * columns + column;
  const across = (column > 0 ? values[at - 1] : 0) + (column < columns - 1 ? values[at + 1] : 0);
  return (across + (row > 0 ? values[at - columns] : 0) + (row < rows - 1 ? values[at + columns] : 0)) / 3;
}
