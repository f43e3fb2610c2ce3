import type { Bounds } from "./geometry.js";

const CELL = 32;
const SIDE = 64;
const NOTHING: readonly never[] = [];

/** Finds the things whose bounds may hold a point, in the order in which they were added. The table wraps. */
export class BoundsIndex<Item> {
  private readonly cells: (Item[] | undefined)[] = new Array(SIDE * SIDE).fill(undefined);

  add(item: Item, { minX, maxX, minZ, maxZ }: Bounds): void {
    const [west, south] = [Math.floor(minX / CELL), Math.floor(minZ / CELL)];
    const columns = Math.min(SIDE, Math.floor(maxX / CELL) - west + 1);
    const rows = Math.min(SIDE, Math.floor(maxZ / CELL) - south + 1);
    for (let row = south; row < south + rows; row++) {
      for (let column = west; column < west + columns; column++) {
        const cell = cellOf(column, row);
        this.cells[cell] ??= [];
        this.cells[cell].push(item);
      }
    }
  }

  near(x: number, z: number): readonly Item[] {
    return this.cells[cellOf(Math.floor(x / CELL), Math.floor(z / CELL))] ?? NOTHING;
  }

  clear(): void {
    this.cells.fill(undefined);
  }
}

function cellOf(column: number, row: number): number {
  return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
}
