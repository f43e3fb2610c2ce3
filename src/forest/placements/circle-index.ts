import { withRoomFor } from "../../core/typed-arrays.js";

/** Each grid's cells are this many times as wide as those of the grid before. */
const GRID_RATIO = 4;
/** A circle's numbers lie together, so that testing it reads one cache line. */
const [X, Z, RADIUS, NEXT, STRIDE] = [0, 1, 2, 3, 4];
const NONE = -1;
/** 2³² ÷ the golden ratio, for Fibonacci hashing. */
const HASH_MULTIPLIER = 0x9e3779b1;

/**
 * Tells whether a circle overlaps any of a set. It is a hierarchical spatial hash: each circle goes in the finest grid
 * whose cells are at least as wide as its radius, so a few large circles do not widen the search among small ones.
 */
export class CircleIndex {
  /** Tests are fastest for circles of about this radius. */
  readonly typicalRadius: number;
  private readonly grids: CircleGrid[] = [];

  constructor(typicalRadius: number) {
    this.typicalRadius = typicalRadius;
  }

  /** How many distances have been measured. */
  get distanceTests(): number {
    return this.grids.reduce((sum, grid) => sum + grid.distanceTests, 0);
  }

  add(x: number, z: number, radius: number): void {
    let cellSize = 2 * this.typicalRadius;
    while (cellSize < radius) cellSize *= GRID_RATIO;
    let grid = this.grids.find((each) => each.cellSize === cellSize);
    if (!grid) {
      grid = new CircleGrid(cellSize);
      this.grids.push(grid);
    }
    grid.add(x, z, radius);
  }

  /** Circles that only touch do not overlap. */
  overlaps(x: number, z: number, radius: number): boolean {
    for (const grid of this.grids) if (grid.overlaps(x, z, radius)) return true;
    return false;
  }
}

/** A spatial hash of circles by their centres, with a linked list in each bucket. */
class CircleGrid {
  readonly cellSize: number;
  distanceTests = 0;
  private circles = new Float64Array(0);
  private count = 0;
  private maxRadius = 0;
  /** Where each bucket's first circle starts in `circles`. The length is a power of two. */
  private buckets = new Int32Array(64).fill(NONE);

  constructor(cellSize: number) {
    this.cellSize = cellSize;
  }

  add(x: number, z: number, radius: number): void {
    const at = STRIDE * this.count++;
    this.circles = withRoomFor(this.circles, at + STRIDE - 1);
    this.circles[at + X] = x;
    this.circles[at + Z] = z;
    this.circles[at + RADIUS] = radius;
    this.maxRadius = Math.max(this.maxRadius, radius);
    if (2 * this.count > this.buckets.length) {
      this.buckets = new Int32Array(2 * this.buckets.length).fill(NONE);
      for (let earlier = 0; earlier < at; earlier += STRIDE) this.link(earlier);
    }
    this.link(at);
  }

  overlaps(x: number, z: number, radius: number): boolean {
    const { cellSize } = this;
    const ownColumn = Math.floor(x / cellSize);
    const ownRow = Math.floor(z / cellSize);
    // The circle's own cell is the likeliest to end the search.
    if (this.overlapsInCell(ownColumn, ownRow, x, z, radius)) return true;
    const reach = radius + this.maxRadius;
    const firstColumn = Math.floor((x - reach) / cellSize);
    const lastColumn = Math.floor((x + reach) / cellSize);
    const lastRow = Math.floor((z + reach) / cellSize);
    for (let row = Math.floor((z - reach) / cellSize); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        if ((row !== ownRow || column !== ownColumn) && this.overlapsInCell(column, row, x, z, radius)) return true;
    }
    return false;
  }

  private overlapsInCell(column: number, row: number, x: number, z: number, radius: number): boolean {
    const { circles } = this;
    for (let at = this.buckets[this.bucketOf(column, row)]; at !== NONE; at = circles[at + NEXT] | 0) {
      const dx = circles[at + X] - x;
      const dz = circles[at + Z] - z;
      const minDistance = radius + circles[at + RADIUS];
      this.distanceTests++;
      if (dx * dx + dz * dz < minDistance * minDistance) return true;
    }
    return false;
  }

  private link(at: number): void {
    const { circles, cellSize } = this;
    const bucket = this.bucketOf(Math.floor(circles[at + X] / cellSize), Math.floor(circles[at + Z] / cellSize));
    circles[at + NEXT] = this.buckets[bucket];
    this.buckets[bucket] = at;
  }

  /** Only the row is hashed, so that neighbours in a row are neighbours in memory. */
  private bucketOf(column: number, row: number): number {
    const mask = this.buckets.length - 1;
    return ((Math.imul(row, HASH_MULTIPLIER) >>> Math.clz32(mask)) + column) & mask;
  }
}
