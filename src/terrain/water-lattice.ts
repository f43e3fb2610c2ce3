import type { Bounds } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { Terrain } from "./terrain.js";

const MAX_SAMPLES_PER_SIDE = 1024;

/** A grid of points on the terrain's vertices, `step` metres apart. */
export interface Lattice {
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
  xOf(column: number): number;
  zOf(row: number): number;
  /** Whether a point is under water. Each is looked up only once. */
  isWet(column: number, row: number): boolean;
}

/** It reaches a margin beyond the area, so that water just outside it counts. */
export function latticeOver(terrain: Terrain, area: Bounds, margin: number): Lattice {
  const { spacing, bounds } = terrain.plan;
  const longerSide = Math.max(area.maxX - area.minX, area.maxZ - area.minZ);
  const step = spacing * Math.ceil(longerSide / spacing / MAX_SAMPLES_PER_SIDE);
  const reach = Math.min(margin, longerSide) + step;
  const firstColumn = Math.floor((area.minX - reach - bounds.minX) / step);
  const firstRow = Math.floor((area.minZ - reach - bounds.minZ) / step);
  const columns = Math.ceil((area.maxX + reach - bounds.minX) / step) - firstColumn + 1;
  const rows = Math.ceil((area.maxZ + reach - bounds.minZ) / step) - firstRow + 1;
  const xOf = (column: number): number => bounds.minX + (firstColumn + column) * step;
  const zOf = (row: number): number => bounds.minZ + (firstRow + row) * step;
  // 1 where wet, −1 where dry, and 0 where not yet known.
  const states = new Int8Array(columns * rows);
  const isWet = (column: number, row: number): boolean => {
    states[row * columns + column] ||= terrain.waterAt(xOf(column), zOf(row)) > 0 ? 1 : -1;
    return states[row * columns + column] > 0;
  };
  return { columns, rows, step, xOf, zOf, isWet };
}

/** A rectangle of a lattice's points. */
export interface Window {
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly columns: number;
  readonly rows: number;
}

/** The part of the lattice that holds all points within `reach` of a place. */
export function windowAround({ columns, rows, step, xOf, zOf }: Lattice, x: number, z: number, reach: number): Window {
  const [firstColumn, firstRow] = [x - xOf(0), z - zOf(0)].map((offset) =>
    Math.max(0, Math.floor((offset - reach) / step)),
  );
  const lastColumn = Math.min(columns - 1, Math.ceil((x - xOf(0) + reach) / step));
  const lastRow = Math.min(rows - 1, Math.ceil((z - zOf(0) + reach) / step));
  return {
    firstColumn,
    firstRow,
    columns: Math.max(0, lastColumn - firstColumn + 1),
    rows: Math.max(0, lastRow - firstRow + 1),
  };
}

/** Metres from one of the lattice's points to the nearest wet one, or Infinity. It searches ring by ring. */
export function distanceToWater({ columns, rows, step, xOf, zOf, isWet }: Lattice, x: number, z: number): number {
  const [column, row] = [Math.round((x - xOf(0)) / step), Math.round((z - zOf(0)) / step)];
  let nearest = Infinity;
  for (let ring = 0; ring < Math.min(nearest, Math.max(columns, rows)); ring++) {
    for (let j = Math.max(0, row - ring); j <= Math.min(rows - 1, row + ring); j++) {
      const gap = Math.abs(j - row) === ring ? 1 : 2 * ring;
      for (let i = column - ring; i <= column + ring; i += gap)
        if (i >= 0 && i < columns && isWet(i, j)) nearest = Math.min(nearest, length2(i - column, j - row));
    }
  }
  return step * nearest;
}
