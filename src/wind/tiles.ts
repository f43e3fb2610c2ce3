import { lerp } from "../core/maths.js";

/**
 * Cells along a side of a tile. Values are stored at nodes, the cells' corners, and neighbouring tiles both hold the
 * nodes on their shared edge.
 */
export const TILE_CELLS = 16;
export const TILE_NODES = TILE_CELLS + 1;

/** Packs a tile's coordinates into one number, for use as a map key. */
export function tileKey(column: number, row: number): number {
  return column * 0x40000 + row;
}

/**
 * Samples a sparse 2D grid that is stored in square tiles, with several channels interleaved at each node. Call
 * `moveTo`, look up the tile by the key that it returns, then `read` each channel.
 */
export class TileCursor {
  /** The coordinates of the tile that holds the current point. */
  column = 0;
  row = 0;
  private readonly cellsPerMetre: number;
  private readonly channels: number;
  private offset = 0;
  private u = 0.5;
  private v = 0.5;

  constructor(cellSize: number, channels: number) {
    this.cellsPerMetre = 1 / cellSize;
    this.channels = channels;
  }

  /** Returns the key of the tile that holds the point. */
  moveTo(x: number, z: number): number {
    const west = Math.floor(x * this.cellsPerMetre);
    const south = Math.floor(z * this.cellsPerMetre);
    this.u = x * this.cellsPerMetre - west;
    this.v = z * this.cellsPerMetre - south;
    // Shifting by 4 and masking by 15 divide by `TILE_CELLS`, rounding down for negative cells too.
    this.column = west >> 4;
    this.row = south >> 4;
    this.offset = ((south & 15) * TILE_NODES + (west & 15)) * this.channels;
    return tileKey(this.column, this.row);
  }

  /** Interpolates one channel bilinearly at the current point. */
  read(tile: Float32Array | Float64Array, channel: number): number {
    const { channels, u } = this;
    const near = this.offset + channel;
    const far = near + TILE_NODES * channels;
    return lerp(lerp(tile[near], tile[near + channels], u), lerp(tile[far], tile[far + channels], u), this.v);
  }
}
