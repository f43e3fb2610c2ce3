import { smoothstep } from "../core/maths.js";
import { TILE_CELLS, TILE_NODES, TileCursor, tileKey } from "./tiles.js";

/** Metres between the grid's nodes. */
const CELL_SIZE = 12;
/** Sums are in fixed point, so that removing a crown undoes adding it exactly. */
const FIXED_POINT_SCALE = 16;
/** Crowns that cover this fraction of the ground give half of full shelter. */
const HALF_SHELTER_COVER = 0.3;

// Each node holds two sums. Their ratio is the mean height of the trees, weighted by crown area.
const [AREA, AREA_TIMES_HEIGHT, CHANNELS] = [0, 1, 2];
/** A tile's last value is its total crown area. The tile is freed when that is 0. */
const TOTAL_AREA_INDEX = TILE_NODES * TILE_NODES * CHANNELS;

/** The shelter that trees give from the wind. Their crown areas are summed on a sparse grid, stored in square tiles. */
export class Canopy {
  private readonly tiles = new Map<number, Float64Array>();
  private readonly cursor = new TileCursor(CELL_SIZE, CHANNELS);

  /** Adds a crown or, with a `sign` of −1, takes the same one away. */
  addCrown(x: number, z: number, radius: number, height: number, sign: 1 | -1): void {
    const area = sign * Math.round(FIXED_POINT_SCALE * Math.PI * radius * radius);
    if (area === 0) return;
    const areaTimesHeight = area * Math.round(FIXED_POINT_SCALE * height);
    const nodeX = Math.round(x / CELL_SIZE);
    const nodeZ = Math.round(z / CELL_SIZE);
    // A node on the edge of a tile is in the next tile too. Shifting by 4 divides by `TILE_CELLS`.
    for (let row = (nodeZ - 1) >> 4; row <= nodeZ >> 4; row++) {
      for (let column = (nodeX - 1) >> 4; column <= nodeX >> 4; column++) {
        const node = (nodeZ - row * TILE_CELLS) * TILE_NODES + nodeX - column * TILE_CELLS;
        this.addTo(tileKey(column, row), node * CHANNELS, area, areaTimesHeight);
      }
    }
  }

  /** From 0 in the open or above the trees, toward 1 deep in a wood. */
  shelterAt(x: number, z: number, heightAboveGround: number): number {
    const tile = this.tiles.get(this.cursor.moveTo(x, z));
    const area = tile ? this.cursor.read(tile, AREA) : 0;
    if (!tile || area <= 0) return 0;
    const cover = area / (FIXED_POINT_SCALE * CELL_SIZE * CELL_SIZE);
    const meanHeight = this.cursor.read(tile, AREA_TIMES_HEIGHT) / (FIXED_POINT_SCALE * area) + 0.01;
    return (cover / (cover + HALF_SHELTER_COVER)) * smoothstep(1.3 * meanHeight, 0.3 * meanHeight, heightAboveGround);
  }

  private addTo(key: number, at: number, area: number, areaTimesHeight: number): void {
    let tile = this.tiles.get(key);
    if (!tile) {
      tile = new Float64Array(TOTAL_AREA_INDEX + 1);
      this.tiles.set(key, tile);
    }
    tile[at + AREA] += area;
    tile[at + AREA_TIMES_HEIGHT] += areaTimesHeight;
    tile[TOTAL_AREA_INDEX] += area;
    if (tile[TOTAL_AREA_INDEX] === 0) this.tiles.delete(key);
  }
}
