import { nearestPowerOfTwo } from "../core/maths.js";

const SMALLEST_TABLE = 512;
const ROW_Y = Uint8Array.of(0, 1, 2, 0, 1, 2, 0, 1, 2);
const ROW_Z = Uint8Array.of(0, 0, 0, 1, 1, 1, 2, 2, 2);

/**
 * Sorts a crowd by cubic cell, afresh in each step, so that neighbours lie side by side in memory. Cells wrap round a
 * table, so memory follows the count and not the volume. Unlike `SpatialGrid`, it can be searched in part.
 */
export class CrowdGrid {
  /** For each place in the sorted order: who is there, and its x, y and z. */
  order = new Uint32Array(0);
  places = new Float64Array(0);
  /** What the last `stretchesNear` found: pairs of a first place and an end. */
  readonly stretches = new Uint32Array(36);
  /** How many of those numbers are for the first row that was asked for. */
  firstRowLength = 0;
  private readonly perMetre: number;
  private starts = new Uint32Array(0);
  private cells = new Uint32Array(0);
  private size = 0;
  private perY = 0;
  private perZ = 0;

  /** It finds all within `radius` of a point, among others. */
  constructor(radius: number) {
    this.perMetre = 1 / radius;
  }

  /** `positions` has x, y and z for each. Within a cell they keep their order. */
  sort(positions: Float64Array, count: number): void {
    this.fit(count);
    const { order, places, starts, cells, size } = this;
    starts.fill(0, 0, size + 2);
    for (let index = 0; index < count; index++) {
      cells[index] = this.cellAt(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
      starts[cells[index] + 2]++;
    }
    for (let cell = 2; cell <= size; cell++) starts[cell + 1] += starts[cell];
    // Each cell's count runs up to where the next cell starts.
    for (let index = 0; index < count; index++) {
      const place = starts[cells[index] + 1]++;
      order[place] = index;
      places[3 * place] = positions[3 * index];
      places[3 * place + 1] = positions[3 * index + 1];
      places[3 * place + 2] = positions[3 * index + 2];
    }
  }

  /**
   * Lists the stretches of the sorted order that lie in the 27 cells round a point, and returns how many numbers it
   * wrote. They are nine rows of three cells, of which the point's own is number 4, and it can skip the first few.
   */
  stretchesNear(x: number, y: number, z: number, firstRow = 0): number {
    const { starts, stretches, size, perY, perZ } = this;
    const corner = this.cellAt(x, y, z) - 1 - perY - perZ;
    let written = 0;
    for (let row = firstRow; row < 9; row++) {
      const cell = (corner + ROW_Y[row] * perY + ROW_Z[row] * perZ) & (size - 1);
      stretches[written] = starts[cell];
      stretches[written + 1] = starts[Math.min(size, cell + 3)];
      if (stretches[written + 1] > stretches[written]) written += 2;
      if (cell + 3 > size) {
        stretches[written++] = 0;
        stretches[written++] = starts[cell + 3 - size];
      }
      if (row === firstRow) this.firstRowLength = written;
    }
    return written;
  }

  private cellAt(x: number, y: number, z: number): number {
    const { perMetre } = this;
    const across = Math.imul(Math.floor(y * perMetre), this.perY) + Math.imul(Math.floor(z * perMetre), this.perZ);
    return (Math.floor(x * perMetre) + across) & (this.size - 1);
  }

  /** The table's shape depends only on the count, and so does the order. */
  private fit(count: number): void {
    this.size = Math.max(SMALLEST_TABLE, nearestPowerOfTwo(2 * count));
    const bits = 31 - Math.clz32(this.size);
    this.perY = (1 << Math.floor(bits / 3)) + 1;
    this.perZ = (1 << Math.floor((2 * bits) / 3)) + 5;
    if (this.starts.length < this.size + 2) this.starts = new Uint32Array(this.size + 2);
    if (this.order.length >= count) return;
    this.order = new Uint32Array(this.size);
    this.cells = new Uint32Array(this.size);
    this.places = new Float64Array(3 * this.size);
  }
}

/** To look at no more than `most` of a stretch, take every so many. */
export function sampleStride(first: number, end: number, most: number): number {
  return end - first > most ? Math.ceil((end - first) / most) : 1;
}
