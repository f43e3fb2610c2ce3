import { type Bounds, overlaps } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import { TILE_CELLS, TILE_NODES, TileCursor } from "./tiles.js";

/** Metres between nodes. A large map has larger cells, to stay within `MAX_CELLS_ACROSS`. */
const MIN_CELL_SIZE = 12;
const MAX_CELLS_ACROSS = 512;
const MAX_TILES = 4096;
/** The distances, in cells, at which a node samples the ground in each direction. */
const SAMPLE_DISTANCES = [2, 4, 7, 10];
/** A tile needs heights this far outside itself: the longest sample distance. */
const MARGIN_CELLS = 10;
const DIRECTIONS = [0, 1, 2, 3, 4, 5, 6, 7].map((octant) => ({
  x: [1, 1, 0, -1, -1, -1, 0, 1][octant] * (octant % 2 ? Math.SQRT1_2 : 1),
  z: [0, 1, 1, 1, 0, -1, -1, -1][octant] * (octant % 2 ? Math.SQRT1_2 : 1),
}));
const PADDED_SIDE = TILE_NODES + 2 * MARGIN_CELLS;

/** Wind over a crest gains this fraction of its speed for each unit of mean downward slope round the crest. */
const SPEED_UP_PER_SLOPE = 2;
export const MAX_SPEED_UP = 0.8;
/** An upwind horizon this steep, as rise over run, gives full shelter. */
const FULL_SHELTER_SLOPE = 0.35;

// The values at each node. Shelter depends on the wind's direction, so it is stored as a Fourier series over direction,
// cut off after the first harmonic: the mean in SHELTER, and the harmonic as the vector LEE_X, LEE_Z.
const [SPEED_UP, SHELTER, LEE_X, LEE_Z, CHANNELS] = [0, 1, 2, 3, 4];

/**
 * How hills change the wind: speed-up over crests, and shelter by the slope of the upwind horizon. Both are computed on
 * a grid, one square tile at a time when first sampled, and cached.
 */
export class HillEffect {
  /** The results of the last `sample`: the fraction of speed that is gained, and the shelter from 0 to 1. */
  speedUp = 0.5;
  shelter = 0.5;
  private readonly ground: Ground;
  private readonly cellSize: number;
  private readonly cursor: TileCursor;
  private readonly tiles = new Map<number, { readonly sampledArea: Bounds; readonly values: Float32Array }>();
  private readonly heights = new Float32Array(PADDED_SIDE * PADDED_SIDE);

  constructor(ground: Ground) {
    const { minX, maxX, minZ, maxZ } = ground.bounds;
    this.ground = ground;
    this.cellSize = Math.max(MIN_CELL_SIZE, Math.max(maxX - minX, maxZ - minZ) / MAX_CELLS_ACROSS);
    this.cursor = new TileCursor(this.cellSize, CHANNELS);
  }

  /** Sets `speedUp` and `shelter` for a point and the wind's velocity there. */
  sample(x: number, z: number, windX: number, windZ: number): void {
    const { cursor } = this;
    const key = cursor.moveTo(x, z);
    const values = this.tiles.get(key)?.values ?? this.addTile(key);
    const lee = cursor.read(values, LEE_X) * windX + cursor.read(values, LEE_Z) * windZ;
    this.speedUp = cursor.read(values, SPEED_UP);
    // The small addition keeps the field smooth where the wind dies and its direction flips.
    this.shelter = clamp(cursor.read(values, SHELTER) + lee / (length2(windX, windZ) + 0.1), 0, 1);
  }

  /**
   * Drops the cached tiles that depend on an area. Call it whenever ground is edited, loaded or unloaded, or the wind
   * would depend on when it was first sampled.
   */
  invalidate(area: Bounds): void {
    for (const [key, { sampledArea }] of this.tiles) if (overlaps(sampledArea, area)) this.tiles.delete(key);
  }

  private addTile(key: number): Float32Array {
    const { cellSize, ground, heights } = this;
    const [west, south] = [this.cursor.column * TILE_CELLS - MARGIN_CELLS, this.cursor.row * TILE_CELLS - MARGIN_CELLS];
    for (let at = 0; at < heights.length; at++) {
      const x = (west + (at % PADDED_SIDE)) * cellSize;
      const z = (south + Math.floor(at / PADDED_SIDE)) * cellSize;
      heights[at] = ground.isLoaded(x, z) ? Math.max(0, ground.heightAt(x, z)) : 0;
    }
    const values = new Float32Array(TILE_NODES * TILE_NODES * CHANNELS);
    for (let node = 0; node < TILE_NODES * TILE_NODES; node++) {
      const at = (MARGIN_CELLS + Math.floor(node / TILE_NODES)) * PADDED_SIDE + MARGIN_CELLS + (node % TILE_NODES);
      this.computeNode(at, values, node * CHANNELS);
    }
    const sampledArea = {
      minX: west * cellSize,
      maxX: (west + PADDED_SIDE) * cellSize,
      minZ: south * cellSize,
      maxZ: (south + PADDED_SIDE) * cellSize,
    };
    if (this.tiles.size >= MAX_TILES) this.tiles.clear();
    this.tiles.set(key, { sampledArea, values });
    return values;
  }

  /** `at` is the node's index in `heights`, and `node` is the offset of its channels in `values`. */
  private computeNode(at: number, values: Float32Array, node: number): void {
    const { heights, cellSize } = this;
    let totalDownSlope = 0;
    for (const { x, z } of DIRECTIONS) {
      let horizonSlope = 0;
      for (const cells of SAMPLE_DISTANCES) {
        const upwind = at - Math.round(cells * z) * PADDED_SIDE - Math.round(cells * x);
        const slope = (heights[upwind] - heights[at]) / (cells * cellSize);
        horizonSlope = Math.max(horizonSlope, slope);
        totalDownSlope -= slope;
      }
      const shelter = Math.min(1, horizonSlope / FULL_SHELTER_SLOPE) / DIRECTIONS.length;
      values[node + SHELTER] += shelter;
      values[node + LEE_X] += 2 * shelter * x;
      values[node + LEE_Z] += 2 * shelter * z;
    }
    values[node + SPEED_UP] = clamp(
      (SPEED_UP_PER_SLOPE * totalDownSlope) / (DIRECTIONS.length * SAMPLE_DISTANCES.length),
      0,
      MAX_SPEED_UP,
    );
  }
}
