import { type Bounds, overlaps, type Point } from "../core/geometry.js";

/** The colliders of one square of the map. */
export interface Tile {
  /** Brings them up to date with the island. */
  refresh(): void;
  dispose(): void;
}

interface Entry {
  readonly tile: Tile;
  readonly bounds: Bounds;
  /** The physics step in which something was last near it. */
  usedInStep: number;
  isStale: boolean;
}

/** A tile outlasts its last use by this many steps, so that a body on an edge does not have it made again and again. */
const GRACE_STEPS = 60;

/** A grid of tiles, of which only those that something is near exist. */
export class TileSet {
  private readonly origin: Point;
  private readonly size: number;
  private readonly create: (bounds: Bounds) => Tile;
  private readonly entries = new Map<string, Entry>();
  private step = 0;

  constructor(origin: Point, size: number, create: (bounds: Bounds) => Tile) {
    this.origin = origin;
    this.size = size;
    this.create = create;
  }

  /** Makes sure of every tile within `reach` of a point. */
  cover(x: number, z: number, reach: number): void {
    const { origin, size, entries, step } = this;
    for (let row = Math.floor((z - reach - origin.z) / size); origin.z + row * size <= z + reach; row++) {
      for (let column = Math.floor((x - reach - origin.x) / size); origin.x + column * size <= x + reach; column++) {
        const key = `${column} ${row}`;
        const known = entries.get(key);
        if (known) known.usedInStep = step;
        else {
          const [minX, minZ] = [origin.x + column * size, origin.z + row * size];
          const bounds = { minX, maxX: minX + size, minZ, maxZ: minZ + size };
          entries.set(key, { tile: this.create(bounds), bounds, usedInStep: step, isStale: false });
        }
      }
    }
  }

  /** Marks the tiles that some bounds touch, for `refreshStale`. */
  invalidate(bounds: Bounds): void {
    for (const entry of this.entries.values()) entry.isStale ||= overlaps(entry.bounds, bounds);
  }

  refreshStale(): void {
    for (const entry of this.entries.values()) {
      if (entry.isStale) entry.tile.refresh();
      entry.isStale = false;
    }
  }

  /** Frees the tiles that nothing is near. With `refreshSteps`, each is also refreshed that often, a few in each step. */
  endStep(refreshSteps = Infinity): void {
    let index = 0;
    for (const [key, { tile, usedInStep }] of this.entries) {
      if (this.step - usedInStep > GRACE_STEPS) {
        tile.dispose();
        this.entries.delete(key);
      } else if ((this.step + ++index) % refreshSteps === 0) tile.refresh();
    }
    this.step++;
  }

  dispose(): void {
    for (const { tile } of this.entries.values()) tile.dispose();
    this.entries.clear();
  }
}
