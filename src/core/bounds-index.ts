import type { Bounds } from "./geometry.js";

const CELL_METRES = 32;
/** Cells along each side of the table. It must be a power of two. */
const TABLE_SIDE = 64;
const EMPTY: readonly never[] = [];

/**
 * A spatial hash of items by their bounding rectangles. Its table repeats every 2,048 m, so it covers a map of any
 * size, and a look-up may also give items that are far away.
 */
export class BoundsIndex<Item> {
  private readonly cells: (Item[] | undefined)[] = new Array(TABLE_SIDE * TABLE_SIDE).fill(undefined);

  add(item: Item, { minX, maxX, minZ, maxZ }: Bounds): void {
    const [firstColumn, firstRow] = [Math.floor(minX / CELL_METRES), Math.floor(minZ / CELL_METRES)];
    const columns = Math.min(TABLE_SIDE, Math.floor(maxX / CELL_METRES) - firstColumn + 1);
    const rows = Math.min(TABLE_SIDE, Math.floor(maxZ / CELL_METRES) - firstRow + 1);
    for (let row = firstRow; row < firstRow + rows; row++) {
      for (let column = firstColumn; column < firstColumn + columns; column++) {
        const cell = cellOf(column, row);
        this.cells[cell] ??= [];
        this.cells[cell].push(item);
      }
    }
  }

  /** The items whose bounds may hold a point, in the order in which they were added. */
  near(x: number, z: number): readonly Item[] {
    return this.cells[cellOf(Math.floor(x / CELL_METRES), Math.floor(z / CELL_METRES))] ?? EMPTY;
  }
}

function cellOf(column: number, row: number): number {
  return (row & (TABLE_SIDE - 1)) * TABLE_SIDE + (column & (TABLE_SIDE - 1));
}
