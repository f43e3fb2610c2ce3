import { lerp } from "../core/maths.js";

/** Cells along a side of a tile. It has one more node than that, which it shares with its neighbour. */
export const TILE_CELLS = 16;
export const TILE_NODES = TILE_CELLS + 1;

export function tileKey(column: number, row: number): number {
  return column * 0x40000 + row;
}

/** A place in a field that is stored in tiles, with several values at each node. */
export class TileCursor {
  column = 0;
  row = 0;
  private readonly perMetre: number;
  private readonly channels: number;
  private at = 0;
  private u = 0.5;
  private v = 0.5;

  constructor(cellSize: number, channels: number) {
    this.perMetre = 1 / cellSize;
    this.channels = channels;
  }

  /** Returns the key of the tile that holds the point. */
  moveTo(x: number, z: number): number {
    const west = Math.floor(x * this.perMetre);
    const south = Math.floor(z * this.perMetre);
    this.u = x * this.perMetre - west;
    this.v = z * this.perMetre - south;
    this.column = west >> 4;
    this.row = south >> 4;
    this.at = ((south & 15) * TILE_NODES + (west & 15)) * this.channels;
    return tileKey(this.column, this.row);
  }

  /** Bilinear. */
  read(tile: Float32Array | Float64Array, channel: number): number {
    const { channels, u } = this;
    const near = this.at + channel;
    const far = near + TILE_NODES * channels;
    return lerp(lerp(tile[near], tile[near + channels], u), lerp(tile[far], tile[far + channels], u), this.v);
  }
}
