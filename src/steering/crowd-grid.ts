import { nearestPowerOfTwo } from "../core/maths.js";

const MIN_TABLE_SIZE = 512;
/** The 3 × 3 × 3 cells around a point are nine rows along x. These are each row's offsets from the lowest corner. */
const ROW_Y = Uint8Array.of(0, 1, 2, 0, 1, 2, 0, 1, 2);
const ROW_Z = Uint8Array.of(0, 0, 0, 1, 1, 1, 2, 2, 2);

/**
 * A spatial hash grid that is rebuilt by counting sort, so that the points of a cell, and of a row of cells along x,
 * lie side by side in memory. Cells wrap round a table, so memory grows with the number of points and not with the
 * volume. A search gives index ranges, so a caller can sample a dense crowd without visiting all of it.
 */
export class CrowdGrid {
  /** The original index of each point, in sorted order. */
  order = new Uint32Array(0);
  /** The x, y and z of each point, in sorted order. */
  sortedPositions = new Float64Array(0);
  /**
   * The result of the last `findRanges`: pairs of a start and an exclusive end in the sorted order. Each of the nine
   * rows gives at most two pairs.
   */
  readonly ranges = new Uint32Array(36);
  /** How many numbers at the start of `ranges` belong to the first row searched. */
  firstRowLength = 0;
  private readonly cellsPerMetre: number;
  /** For each cell of the table, where its points start in the sorted order. */
  private cellStarts = new Uint32Array(0);
  /** The cell of each point, by original index. */
  private cells = new Uint32Array(0);
  private tableSize = 0;
  /** How far one cell along y, or along z, moves in the table. */
  private strideY = 0;
  private strideZ = 0;

  /** `radius` is the cell size. A search finds every point within that distance, and some that are further. */
  constructor(radius: number) {
    this.cellsPerMetre = 1 / radius;
  }

  /** Rebuilds the grid from the x, y and z of `count` points. Points in one cell keep their order. */
  sort(positions: Float64Array, count: number): void {
    this.resize(count);
    const { order, sortedPositions, cellStarts, cells, tableSize } = this;
    cellStarts.fill(0, 0, tableSize + 2);
    for (let index = 0; index < count; index++) {
      cells[index] = this.cellAt(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
      cellStarts[cells[index] + 2]++;
    }
    // The counts sit two entries late, so this prefix sum leaves the start of a cell in `cellStarts[cell + 1]`.
    for (let cell = 2; cell <= tableSize; cell++) cellStarts[cell + 1] += cellStarts[cell];
    // Filling a cell advances that entry to the cell's end, which is the start of the next cell.
    for (let index = 0; index < count; index++) {
      const sortedIndex = cellStarts[cells[index] + 1]++;
      order[sortedIndex] = index;
      sortedPositions[3 * sortedIndex] = positions[3 * index];
      sortedPositions[3 * sortedIndex + 1] = positions[3 * index + 1];
      sortedPositions[3 * sortedIndex + 2] = positions[3 * index + 2];
    }
  }

  /**
   * Fills `ranges` with the points of the 27 cells around a position, and returns how many numbers it wrote. The cells
   * are nine rows of three, and the position is in row 4. Rows before `firstRow` are skipped.
   */
  findRanges(x: number, y: number, z: number, firstRow = 0): number {
    const { cellStarts, ranges, tableSize, strideY, strideZ } = this;
    const corner = this.cellAt(x, y, z) - 1 - strideY - strideZ;
    let written = 0;
    for (let row = firstRow; row < 9; row++) {
      const cell = (corner + ROW_Y[row] * strideY + ROW_Z[row] * strideZ) & (tableSize - 1);
      ranges[written] = cellStarts[cell];
      ranges[written + 1] = cellStarts[Math.min(tableSize, cell + 3)];
      if (ranges[written + 1] > ranges[written]) written += 2;
      // A row that wraps round the end of the table needs a second range.
      if (cell + 3 > tableSize) {
        ranges[written++] = 0;
        ranges[written++] = cellStarts[cell + 3 - tableSize];
      }
      if (row === firstRow) this.firstRowLength = written;
    }
    return written;
  }

  private cellAt(x: number, y: number, z: number): number {
    const { cellsPerMetre } = this;
    const rowOffset =
      Math.imul(Math.floor(y * cellsPerMetre), this.strideY) + Math.imul(Math.floor(z * cellsPerMetre), this.strideZ);
    return (Math.floor(x * cellsPerMetre) + rowOffset) & (this.tableSize - 1);
  }

  /** Sizes the table. Its shape depends only on `count`, so the sorted order does not depend on earlier calls. */
  private resize(count: number): void {
    this.tableSize = Math.max(MIN_TABLE_SIZE, nearestPowerOfTwo(2 * count));
    const bits = 31 - Math.clz32(this.tableSize);
    this.strideY = (1 << Math.floor(bits / 3)) + 1;
    this.strideZ = (1 << Math.floor((2 * bits) / 3)) + 5;
    if (this.cellStarts.length < this.tableSize + 2) this.cellStarts = new Uint32Array(this.tableSize + 2);
    if (this.order.length >= count) return;
    this.order = new Uint32Array(this.tableSize);
    this.cells = new Uint32Array(this.tableSize);
    this.sortedPositions = new Float64Array(3 * this.tableSize);
  }
}

/** The stride that visits at most `maxSamples` of the indices from `first` up to `end`. */
export function sampleStride(first: number, end: number, maxSamples: number): number {
  return end - first > maxSamples ? Math.ceil((end - first) / maxSamples) : 1;
}
