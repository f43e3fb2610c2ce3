import { SpatialGrid } from "../../core/spatial-grid.js";
import type { Plot } from "./measure.js";

/** A grid for a plot whose opposite sides are joined, so that no tree stands at an edge. Searches must be smaller than it. */
export class LoopedGrid extends SpatialGrid {
  private readonly plot: Plot;

  constructor(cellSize: number, plot: Plot) {
    super(cellSize);
    this.plot = plot;
  }

  override insert(item: number, x: number, z: number): void {
    super.insert(item, looped(x, this.plot.width), looped(z, this.plot.depth));
  }

  override search(anyX: number, anyZ: number, radius: number): number {
    const { width, depth } = this.plot;
    const x = looped(anyX, width);
    const z = looped(anyZ, depth);
    let count = 0;
    for (let row = z + radius > depth ? -1 : 0; row <= (z < radius ? 1 : 0); row++) {
      for (let column = x + radius > width ? -1 : 0; column <= (x < radius ? 1 : 0); column++)
        count = this.gather(x + column * width, z + row * depth, radius, count);
    }
    return count;
  }
}

/** The same place, from 0 up to `side`. */
export function looped(place: number, side: number): number {
  return place - side * Math.floor(place / side);
}
