import type { Bounds } from "../core/geometry.js";

const TILE_METRES = 128;
/** Tiles along each side of the table. It must be a power of two. */
const TABLE_SIDE = 64;

/**
 * Counts changes to the forest in each tile of the map, so that the renderer redraws only where something happened.
 * The table repeats, so tiles that are far apart may share a count.
 */
export class Revisions {
  private readonly counts = new Uint32Array(TABLE_SIDE * TABLE_SIDE);

  recordChange(x: number, z: number): void {
    this.counts[
      (Math.floor(z / TILE_METRES) & (TABLE_SIDE - 1)) * TABLE_SIDE + (Math.floor(x / TILE_METRES) & (TABLE_SIDE - 1))
    ]++;
  }

  /** A number that goes up whenever a tree appears, dies, moves or goes within some bounds. */
  within({ minX, maxX, minZ, maxZ }: Bounds): number {
    const [firstColumn, firstRow] = [Math.floor(minX / TILE_METRES), Math.floor(minZ / TILE_METRES)];
    const [columns, rows] = [
      Math.min(TABLE_SIDE, Math.ceil(maxX / TILE_METRES) - firstColumn),
      Math.min(TABLE_SIDE, Math.ceil(maxZ / TILE_METRES) - firstRow),
    ];
    let sum = 0;
    for (let row = firstRow; row < firstRow + rows; row++) {
      for (let column = firstColumn; column < firstColumn + columns; column++)
        sum += this.counts[(row & (TABLE_SIDE - 1)) * TABLE_SIDE + (column & (TABLE_SIDE - 1))];
    }
    return sum;
  }
}
