import { clamp, lerp } from "../core/maths.js";

/** One number per vertex, row by row. Columns run along +x and rows along +z. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly values: Float32Array;
}

export interface GridSize {
  readonly columns: number;
  readonly rows: number;
}

/** A rectangle of vertices, both ends included. */
export interface GridWindow {
  readonly firstColumn: number;
  readonly lastColumn: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

export function createGrid({ columns, rows }: GridSize): Grid {
  return { columns, rows, values: new Float32Array(columns * rows) };
}

export function gridFrom(size: GridSize, valueAt: (column: number, row: number) => number): Grid {
  const grid = createGrid(size);
  for (let row = 0, index = 0; row < size.rows; row++) {
    for (let column = 0; column < size.columns; column++) grid.values[index++] = valueAt(column, row);
  }
  return grid;
}

export function copyGrid(grid: Grid): Grid {
  return { columns: grid.columns, rows: grid.rows, values: grid.values.slice() };
}

/** Bilinear interpolation at a fractional column and row, clamped to the edges. */
export function sampleGrid({ columns, rows, values }: Grid, column: number, row: number): number {
  const u = clamp(column, 0, columns - 1);
  const v = clamp(row, 0, rows - 1);
  const west = Math.min(u | 0, columns - 2);
  const south = Math.min(v | 0, rows - 2);
  const at = south * columns + west;
  const near = lerp(values[at], values[at + 1], u - west);
  const far = lerp(values[at + columns], values[at + columns + 1], u - west);
  return lerp(near, far, v - south);
}

export function wholeGrid({ columns, rows }: GridSize): GridWindow {
  return { firstColumn: 0, lastColumn: columns - 1, firstRow: 0, lastRow: rows - 1 };
}

/** The vertices of a grid that lie within `radius` columns and rows of a point. The window may be empty. */
export function windowAround(size: GridSize, column: number, row: number, radius: number): GridWindow {
  return {
    firstColumn: Math.max(0, Math.ceil(column - radius)),
    lastColumn: Math.min(size.columns - 1, Math.floor(column + radius)),
    firstRow: Math.max(0, Math.ceil(row - radius)),
    lastRow: Math.min(size.rows - 1, Math.floor(row + radius)),
  };
}

export function forEachVertex(
  size: GridSize,
  window: GridWindow,
  visit: (index: number, column: number, row: number) => void,
): void {
  for (let row = window.firstRow; row <= window.lastRow; row++) {
    for (let column = window.firstColumn; column <= window.lastColumn; column++) {
      visit(row * size.columns + column, column, row);
    }
  }
}

/** A window with a margin round it, clipped to the grid. */
export function expandWindow(size: GridSize, window: GridWindow, margin: number): GridWindow {
  return {
    firstColumn: Math.max(0, window.firstColumn - margin),
    lastColumn: Math.min(size.columns - 1, window.lastColumn + margin),
    firstRow: Math.max(0, window.firstRow - margin),
    lastRow: Math.min(size.rows - 1, window.lastRow + margin),
  };
}

/** The smallest window that holds both. */
export function unionOfWindows(a: GridWindow, b: GridWindow): GridWindow {
  return {
    firstColumn: Math.min(a.firstColumn, b.firstColumn),
    lastColumn: Math.max(a.lastColumn, b.lastColumn),
    firstRow: Math.min(a.firstRow, b.firstRow),
    lastRow: Math.max(a.lastRow, b.lastRow),
  };
}

export function windowSize(window: GridWindow): GridSize {
  return { columns: window.lastColumn - window.firstColumn + 1, rows: window.lastRow - window.firstRow + 1 };
}

/** A copy of the part of a grid inside a window, or the grid itself if the window covers all of it. */
export function crop(grid: Grid, window: GridWindow): Grid {
  const { columns, rows } = windowSize(window);
  if (columns === grid.columns && rows === grid.rows) return grid;
  const part = createGrid({ columns, rows });
  for (let row = 0; row < rows; row++) {
    const start = (window.firstRow + row) * grid.columns + window.firstColumn;
    part.values.set(grid.values.subarray(start, start + columns), row * columns);
  }
  return part;
}

export function shiftWindow(window: GridWindow, columns: number, rows: number): GridWindow {
  return {
    firstColumn: window.firstColumn + columns,
    lastColumn: window.lastColumn + columns,
    firstRow: window.firstRow + rows,
    lastRow: window.lastRow + rows,
  };
}

/** The lowest and highest values, leaving out NaN. */
export function rangeOf(values: ArrayLike<number>): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

/** The index offsets of a vertex's eight neighbours: the four sides, then the four corners. */
export function neighbourOffsets(columns: number): Int32Array {
  return Int32Array.of(-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1);
}
