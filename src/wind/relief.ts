import { type Bounds, overlaps } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import type { Ground } from "../core/surroundings.js";
import { TILE_CELLS, TILE_NODES, TileCursor } from "./tiles.js";

const SMALLEST_CELL = 12;
const MOST_CELLS_ACROSS = 512;
const MOST_TILES = 4096;
/** How many cells away each node looks for hills, and along which steps. */
const SIGHTS = [2, 4, 7, 10];
const MARGIN = 10;
const BEARINGS = [0, 1, 2, 3, 4, 5, 6, 7].map((turn) => ({
  x: [1, 1, 0, -1, -1, -1, 0, 1][turn] * (turn % 2 ? Math.SQRT1_2 : 1),
  z: [0, 1, 1, 1, 0, -1, -1, -1][turn] * (turn % 2 ? Math.SQRT1_2 : 1),
}));
const SIDE = TILE_NODES + 2 * MARGIN;

/** Wind over a crest gains about twice the slope by which the ground falls away round it. */
const GAIN_PER_SLOPE = 2;
export const MOST_GAIN = 0.8;
/** A skyline this steep upwind gives full shelter. */
const SHELTERING_SLOPE = 0.35;

// Shelter depends on the wind's direction. A mean and a vector, its first harmonic, stand for all directions.
const [GAIN, SHELTER, LEE_X, LEE_Z, CHANNELS] = [0, 1, 2, 3, 4];

/** What the shape of the ground does to the wind. It is worked out a tile at a time, when first asked about. */
export class Relief {
  /** What the last `measure` found: the share of speed that is gained, and the shelter from 0 to 1. */
  gain = 0.5;
  shelter = 0.5;
  private readonly ground: Ground;
  private readonly cell: number;
  private readonly cursor: TileCursor;
  private readonly tiles = new Map<number, { readonly seen: Bounds; readonly values: Float32Array }>();
  private readonly heights = new Float32Array(SIDE * SIDE);

  constructor(ground: Ground) {
    const { minX, maxX, minZ, maxZ } = ground.bounds;
    this.ground = ground;
    this.cell = Math.max(SMALLEST_CELL, Math.max(maxX - minX, maxZ - minZ) / MOST_CELLS_ACROSS);
    this.cursor = new TileCursor(this.cell, CHANNELS);
  }

  measure(x: number, z: number, windX: number, windZ: number): void {
    const { cursor } = this;
    const key = cursor.moveTo(x, z);
    const values = this.tiles.get(key)?.values ?? this.addTile(key);
    const lee = cursor.read(values, LEE_X) * windX + cursor.read(values, LEE_Z) * windZ;
    this.gain = cursor.read(values, GAIN);
    // The small addition keeps the field smooth where the wind dies and its direction flips.
    this.shelter = clamp(cursor.read(values, SHELTER) + lee / (length2(windX, windZ) + 0.1), 0, 1);
  }

  /** Call it whenever ground changes, comes or goes, or the wind would depend on who had asked about it before. */
  forget(area: Bounds): void {
    for (const [key, { seen }] of this.tiles) if (overlaps(seen, area)) this.tiles.delete(key);
  }

  private addTile(key: number): Float32Array {
    const { cell, ground, heights } = this;
    const [west, south] = [this.cursor.column * TILE_CELLS - MARGIN, this.cursor.row * TILE_CELLS - MARGIN];
    for (let at = 0; at < heights.length; at++) {
      const x = (west + (at % SIDE)) * cell;
      const z = (south + Math.floor(at / SIDE)) * cell;
      heights[at] = ground.isLoaded(x, z) ? Math.max(0, ground.heightAt(x, z)) : 0;
    }
    const values = new Float32Array(TILE_NODES * TILE_NODES * CHANNELS);
    for (let node = 0; node < TILE_NODES * TILE_NODES; node++) {
      const at = (MARGIN + Math.floor(node / TILE_NODES)) * SIDE + MARGIN + (node % TILE_NODES);
      this.surveyNode(at, values, node * CHANNELS);
    }
    const seen = { minX: west * cell, maxX: (west + SIDE) * cell, minZ: south * cell, maxZ: (south + SIDE) * cell };
    if (this.tiles.size >= MOST_TILES) this.tiles.clear();
    this.tiles.set(key, { seen, values });
    return values;
  }

  private surveyNode(at: number, values: Float32Array, node: number): void {
    const { heights, cell } = this;
    let fall = 0;
    for (const { x, z } of BEARINGS) {
      let skyline = 0;
      for (const cells of SIGHTS) {
        const upwind = at - Math.round(cells * z) * SIDE - Math.round(cells * x);
        const slope = (heights[upwind] - heights[at]) / (cells * cell);
        skyline = Math.max(skyline, slope);
        fall -= slope;
      }
      const shelter = Math.min(1, skyline / SHELTERING_SLOPE) / BEARINGS.length;
      values[node + SHELTER] += shelter;
      values[node + LEE_X] += 2 * shelter * x;
      values[node + LEE_Z] += 2 * shelter * z;
    }
    values[node + GAIN] = clamp((GAIN_PER_SLOPE * fall) / (BEARINGS.length * SIGHTS.length), 0, MOST_GAIN);
  }
}
