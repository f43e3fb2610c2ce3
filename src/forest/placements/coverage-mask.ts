import type { Bounds } from "../../core/geometry.js";

/** In cells. Discs are shrunk by this much, so that rounding never marks a cell that one does not cover. */
const MARGIN = 0.01;

/** A bitmap over a rectangle of the map. A cell's bit is set once some disc covers the whole cell. */
export class CoverageMask {
  private readonly bounds: Bounds;
  private readonly cellsPerMetre: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly words: Int32Array;

  constructor(bounds: Bounds, cellSize: number) {
    this.bounds = bounds;
    this.cellsPerMetre = 1 / cellSize;
    this.columns = Math.floor((bounds.maxX - bounds.minX) * this.cellsPerMetre) + 1;
    this.rows = Math.floor((bounds.maxZ - bounds.minZ) * this.cellsPerMetre) + 1;
    this.words = new Int32Array(Math.ceil((this.columns * this.rows) / 32));
  }

  addDisc(x: number, z: number, radius: number): void {
    const { bounds, cellsPerMetre, columns, words } = this;
    const centreColumn = (x - bounds.minX) * cellsPerMetre;
    const centreRow = (z - bounds.minZ) * cellsPerMetre;
    const reach = radius * cellsPerMetre - MARGIN;
    const endRow = Math.min(this.rows, Math.floor(centreRow + reach));
    for (let row = Math.max(0, Math.ceil(centreRow - reach)); row < endRow; row++) {
      // The disc is narrowest at the side of the row that is further from its centre.
      const offset = Math.max(centreRow - row, row + 1 - centreRow);
      const halfChord = Math.sqrt(Math.max(0, reach * reach - offset * offset));
      const end = row * columns + Math.min(columns, Math.floor(centreColumn + halfChord));
      for (let bit = row * columns + Math.max(0, Math.ceil(centreColumn - halfChord)); bit < end; bit++)
        words[bit >>> 5] |= 1 << (bit & 31);
    }
  }

  /** True only for a point that is inside a disc, but false for some that are. The point must be within the bounds. */
  covers(x: number, z: number): boolean {
    const { bounds, cellsPerMetre } = this;
    const row = Math.floor((z - bounds.minZ) * cellsPerMetre);
    const bit = row * this.columns + Math.floor((x - bounds.minX) * cellsPerMetre);
    return (this.words[bit >>> 5] & (1 << (bit & 31))) !== 0;
  }
}
