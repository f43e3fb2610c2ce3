import { SpatialGrid } from "../../core/spatial-grid.js";
import { type Torus, wrapCoordinate } from "../torus.js";

/**
 * A spatial grid for a plot whose opposite sides are joined, so that no tree stands at an edge. A search must be
 * smaller than the plot.
 */
export class ToroidalGrid extends SpatialGrid {
  private readonly torus: Torus;

  constructor(cellSize: number, torus: Torus) {
    super(cellSize);
    this.torus = torus;
  }

  override insert(item: number, x: number, z: number): void {
    super.insert(item, wrapCoordinate(x, this.torus.width), wrapCoordinate(z, this.torus.depth));
  }

  /** A search that crosses a side of the plot is repeated from beyond the opposite side. */
  override search(unwrappedX: number, unwrappedZ: number, radius: number): number {
    const { width, depth } = this.torus;
    const x = wrapCoordinate(unwrappedX, width);
    const z = wrapCoordinate(unwrappedZ, depth);
    let count = 0;
    for (let row = z + radius > depth ? -1 : 0; row <= (z < radius ? 1 : 0); row++) {
      for (let column = x + radius > width ? -1 : 0; column <= (x < radius ? 1 : 0); column++)
        count = this.gather(x + column * width, z + row * depth, radius, count);
    }
    return count;
  }
}
