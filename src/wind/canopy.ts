import { smoothstep } from "../core/maths.js";
import { TILE_CELLS, TILE_NODES, TileCursor, tileKey } from "./tiles.js";

const CELL = 12;
/** Sums are kept in whole numbers of this many to a unit, so that taking a crown away leaves no trace. */
const GRAIN = 16;
/** Crowns that cover this share of the ground give half of full shelter. */
const HALF_SHELTER = 0.3;

const [AREA, AREA_BY_HEIGHT, CHANNELS] = [0, 1, 2];
/** A tile's last value is its total area. */
const TOTAL = TILE_NODES * TILE_NODES * CHANNELS;

/** The crowns that stand in the wind's way, summed on a grid. */
export class Canopy {
  private readonly tiles = new Map<number, Float64Array>();
  private readonly cursor = new TileCursor(CELL, CHANNELS);

  /** Adds a crown or, with a `sign` of −1, takes the same one away. */
  count(x: number, z: number, radius: number, height: number, sign: 1 | -1): void {
    const area = sign * Math.round(GRAIN * Math.PI * radius * radius);
    if (area === 0) return;
    const tall = area * Math.round(GRAIN * height);
    const nodeX = Math.round(x / CELL);
    const nodeZ = Math.round(z / CELL);
    // A node on the edge of a tile is in its neighbour too.
    for (let row = (nodeZ - 1) >> 4; row <= nodeZ >> 4; row++) {
      for (let column = (nodeX - 1) >> 4; column <= nodeX >> 4; column++) {
        const node = (nodeZ - row * TILE_CELLS) * TILE_NODES + nodeX - column * TILE_CELLS;
        this.addTo(tileKey(column, row), node * CHANNELS, area, tall);
      }
    }
  }

  /** From 0 in the open or above the trees, toward 1 deep in a wood. */
  shelterAt(x: number, z: number, heightAboveGround: number): number {
    const tile = this.tiles.get(this.cursor.moveTo(x, z));
    const area = tile ? this.cursor.read(tile, AREA) : 0;
    if (!tile || area <= 0) return 0;
    const cover = area / (GRAIN * CELL * CELL);
    const top = this.cursor.read(tile, AREA_BY_HEIGHT) / (GRAIN * area) + 0.01;
    return (cover / (cover + HALF_SHELTER)) * smoothstep(1.3 * top, 0.3 * top, heightAboveGround);
  }

  private addTo(key: number, at: number, area: number, areaByHeight: number): void {
    let tile = this.tiles.get(key);
    if (!tile) {
      tile = new Float64Array(TOTAL + 1);
      this.tiles.set(key, tile);
    }
    tile[at + AREA] += area;
    tile[at + AREA_BY_HEIGHT] += areaByHeight;
    tile[TOTAL] += area;
    if (tile[TOTAL] === 0) this.tiles.delete(key);
  }
}
