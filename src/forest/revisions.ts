import type { Bounds } from "../core/geometry.js";

const TILE = 128;
const SIDE = 64;

/** Counts changes to the forest by place, so that a view redraws only where something happened. The table wraps. */
export class Revisions {
  private readonly counts = new Uint32Array(SIDE * SIDE);

  note(x: number, z: number): void {
    this.counts[(Math.floor(z / TILE) & (SIDE - 1)) * SIDE + (Math.floor(x / TILE) & (SIDE - 1))]++;
  }

  /** A number that goes up whenever a tree appears, dies, moves or goes within some bounds. */
  within({ minX, maxX, minZ, maxZ }: Bounds): number {
    const [west, south] = [Math.floor(minX / TILE), Math.floor(minZ / TILE)];
    const [columns, rows] = [
      Math.min(SIDE, Math.ceil(maxX / TILE) - west),
      Math.min(SIDE, Math.ceil(maxZ / TILE) - south),
    ];
    let sum = 0;
    for (let row = south; row < south + rows; row++) {
      for (let column = west; column < west + columns; column++)
        sum += this.counts[(row & (SIDE - 1)) * SIDE + (column & (SIDE - 1))];
    }
    return sum;
  }
}
