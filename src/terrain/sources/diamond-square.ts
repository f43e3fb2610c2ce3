import { hashColumn, hashPoint, hashRow } from "../../core/hash.js";
import { createGrid, crop, type Grid, type GridWindow, gridFrom, shiftWindow, windowSize } from "../grid.js";

export interface DiamondSquareOptions {
  /** The hash key that seeds the displacements. */
  readonly key: number;
  /** How many times the lattice is halved: its points are 2^halvings vertices apart. */
  readonly halvings: number;
  /** The height at a point of the lattice, which is the coarse grid that subdivision starts from. */
  readonly latticeHeight: (column: number, row: number) => number;
  /** The largest displacement at the first halving. */
  readonly displacement: number;
  /** What the displacement is multiplied by at each halving. */
  readonly roughness: number;
  /** If true, any two windows agree where they overlap. If false, the heightfield ends at the window's edges. */
  readonly endless: boolean;
}

/**
 * Heights for a window of vertices, by diamond-square midpoint displacement (Fournier, Fussell and Carpenter, 1982).
 * Each displacement is a hash of its position, so the result does not depend on what was generated before.
 */
export function diamondSquare(options: DiamondSquareOptions, window: GridWindow): Grid {
  return generate(options, window, 0);
}

/** `level` counts up from the finest grid, and `window` is in that level's own vertices. */
function generate(options: DiamondSquareOptions, window: GridWindow, level: number): Grid {
  const { firstColumn, lastColumn, firstRow, lastRow } = window;
  if (level === options.halvings) {
    return gridFrom(windowSize(window), (column, row) => options.latticeHeight(firstColumn + column, firstRow + row));
  }
  // A midpoint on the window's side needs the squares beyond it, unless the world ends there.
  const margin = options.endless ? 1 : 0;
  const parent: GridWindow = {
    firstColumn: Math.floor(firstColumn / 2) - margin,
    lastColumn: Math.ceil(lastColumn / 2) + margin,
    firstRow: Math.floor(firstRow / 2) - margin,
    lastRow: Math.ceil(lastRow / 2) + margin,
  };
  let amplitude = options.displacement;
  for (let coarser = options.halvings - 1; coarser > level; coarser--) amplitude *= options.roughness;
  const noise = { key: options.key + level, column: 2 * parent.firstColumn, row: 2 * parent.firstRow, amplitude };
  const fine = subdivide(generate(options, parent, level + 1), noise);
  return crop(fine, shiftWindow(window, -noise.column, -noise.row));
}

interface DisplacementNoise {
  readonly key: number;
  /** Where the grid's first vertex lies in the world. */
  readonly column: number;
  readonly row: number;
  readonly amplitude: number;
}

function subdivide(coarse: Grid, noise: DisplacementNoise): Grid {
  const fine = createGrid({ columns: 2 * coarse.columns - 1, rows: 2 * coarse.rows - 1 });
  for (let row = 0; row < coarse.rows - 1; row++) fillSquares(coarse, fine, row, noise);
  finishEdges(coarse, fine, noise);
  return fine;
}

/**
 * Does the diamond and square steps for a row of squares in one pass, setting one corner, the centre and two edge
 * midpoints of each. Midpoints on the grid's own edges come out wrong, and `finishEdges` sets them again.
 */
function fillSquares(coarse: Grid, { columns, values }: Grid, row: number, noise: DisplacementNoise): void {
  const corners = coarse.values;
  // Hashes are signed 32-bit integers.
  const scale = noise.amplitude / 0x80000000;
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

function finishEdges(coarse: Grid, fine: Grid, noise: DisplacementNoise): void {
  const { columns, rows, values } = fine;
  const setCorner = (column: number, row: number): void => {
    values[row * columns + column] = coarse.values[(row * coarse.columns + column) / 2];
  };
  const setMidpoint = (column: number, row: number): void => {
    const displacement = (noise.amplitude * hashPoint(noise.key, noise.column + column, noise.row + row)) / 0x80000000;
    values[row * columns + column] = meanAtEdge(fine, column, row) + displacement;
  };
  for (let column = 0; column < columns; column += 2) setCorner(column, rows - 1);
  for (let row = 0; row < rows; row += 2) setCorner(columns - 1, row);
  for (let column = 1; column < columns; column += 2) for (const row of [0, rows - 1]) setMidpoint(column, row);
  for (let row = 1; row < rows; row += 2) for (const column of [0, columns - 1]) setMidpoint(column, row);
}

/** A midpoint on the grid's edge has three neighbours, since the grid does not wrap. */
function meanAtEdge({ columns, rows, values }: Grid, column: number, row: number): number {
  const at = row * columns + column;
  const across = (column > 0 ? values[at - 1] : 0) + (column < columns - 1 ? values[at + 1] : 0);
  return (across + (row > 0 ? values[at - columns] : 0) + (row < rows - 1 ? values[at + columns] : 0)) / 3;
}
