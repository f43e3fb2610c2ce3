import { withRoomFor } from "./typed-arrays.js";

const NONE = -1;

/**
 * A spatial hash that finds numbered items near a point, on a plane with no edge. Cells wrap round a square table, so
 * memory follows the item count and not the area. The order of results depends only on the order of
 * insertion, never on the items' numbers.
 */
export class SpatialGrid {
  /** What the last `search` found. Entries past the count that it returned are stale. */
  found = new Int32Array(64);
  /** The square of the distance to each. */
  squaredDistances = new Float64Array(64);
  /** Cells along a side of the table. */
  side = 16;
  private readonly cellsPerMetre: number;

  // Each cell is a linked list: `first` holds its head, and `next` each item's successor.
  private first = new Int32Array(this.side * this.side).fill(NONE);
  private next = new Int32Array(0);
  private x = new Float64Array(0);
  private z = new Float64Array(0);
  private count = 0;

  /** Searches are fastest when `cellSize` is about their radius. */
  constructor(cellSize: number) {
    this.cellsPerMetre = 1 / cellSize;
  }

  insert(item: number, x: number, z: number): void {
    if (item >= this.next.length) {
      this.next = withRoomFor(this.next, item);
      this.x = withRoomFor(this.x, item);
      this.z = withRoomFor(this.z, item);
    }
    this.x[item] = x;
    this.z[item] = z;
    if (++this.count > this.first.length) this.grow();
    this.link(item);
  }

  remove(item: number): void {
    const cell = this.cellOf(item);
    let before = NONE;
    for (let other = this.first[cell]; other !== NONE; before = other, other = this.next[other]) {
      if (other !== item) continue;
      if (before === NONE) this.first[cell] = this.next[item];
      else this.next[before] = this.next[item];
      this.count--;
      return;
    }
  }

  /** Every item, for saving. Inserting them in this order into a grid with the same `side` keeps the search order. */
  items(): number[] {
    const items: number[] = [];
    for (const head of this.first) for (let item = head; item !== NONE; item = this.next[item]) items.push(item);
    return items.reverse();
  }

  growTo(side: number): void {
    while (this.side < side) this.grow();
  }

  clear(): void {
    this.first.fill(NONE);
    this.count = 0;
  }

  /** Puts the items within `radius` of a point into `found`, and returns how many there are. */
  search(x: number, z: number, radius: number): number {
    return this.gather(x, z, radius, 0);
  }

  /** Like `search`, but keeps the first `already` entries of `found`. Returns the new count. */
  protected gather(x: number, z: number, radius: number, already: number): number {
    const { first, next, cellsPerMetre, side } = this;
    const west = Math.floor((x - radius) * cellsPerMetre);
    const south = Math.floor((z - radius) * cellsPerMetre);
    const columns = Math.min(side, Math.floor((x + radius) * cellsPerMetre) - west + 1);
    const rows = Math.min(side, Math.floor((z + radius) * cellsPerMetre) - south + 1);
    let total = already;
    for (let row = 0; row < rows; row++) {
      const start = ((south + row) & (side - 1)) * side;
      for (let column = 0; column < columns; column++) {
        for (let item = first[start + ((west + column) & (side - 1))]; item !== NONE; item = next[item]) {
          const dx = this.x[item] - x;
          const dz = this.z[item] - z;
          const square = dx * dx + dz * dz;
          if (square > radius * radius) continue;
          if (total === this.found.length) this.makeRoom(total);
          this.squaredDistances[total] = square;
          this.found[total++] = item;
        }
      }
    }
    return total;
  }

  private makeRoom(index: number): void {
    this.found = withRoomFor(this.found, index);
    this.squaredDistances = withRoomFor(this.squaredDistances, index);
  }

  private cellOf(item: number): number {
    const column = Math.floor(this.x[item] * this.cellsPerMetre) & (this.side - 1);
    const row = Math.floor(this.z[item] * this.cellsPerMetre) & (this.side - 1);
    return row * this.side + column;
  }

  private link(item: number): void {
    const cell = this.cellOf(item);
    this.next[item] = this.first[cell];
    this.first[cell] = item;
  }

  private grow(): void {
    const chains = this.first;
    this.side *= 2;
    this.first = new Int32Array(this.side * this.side).fill(NONE);
    for (const head of chains) {
      for (let item = head; item !== NONE; ) {
        const following = this.next[item];
        this.link(item);
        item = following;
      }
    }
  }
}
