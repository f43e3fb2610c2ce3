import type { Entity } from "../core/entities.js";
import type { Vector } from "../core/geometry.js";
import { SpatialGrid } from "../core/spatial-grid.js";

export const NOBODY = -1;
/** Only one is listed in a patch this share of a cell wide, which bounds the cost of a crowd. */
const PATCH = 0.25;

/** A few animals of one species that others look out for, such as those that lead a school or those that dive. */
export class Landmarks {
  readonly listed: Entity[] = [];
  private readonly grid: SpatialGrid;
  private readonly patch: number;

  constructor(cellSize: number) {
    this.grid = new SpatialGrid(cellSize);
    this.patch = PATCH * cellSize;
  }

  clear(): void {
    if (this.listed.length > 0) this.grid.clear();
    this.listed.length = 0;
  }

  add(animal: Entity, x: number, z: number): void {
    if (this.grid.search(x, z, this.patch) > 0) return;
    this.grid.insert(this.listed.push(animal) - 1, x, z);
  }

  /** The one that is nearest on the map, or `NOBODY`. */
  nearest({ x, z }: Vector, within: number): Entity {
    if (this.listed.length === 0) return NOBODY;
    const { grid } = this;
    let nearest = NOBODY;
    for (let index = grid.search(x, z, within) - 1, least = Infinity; index >= 0; index--) {
      if (grid.squaredDistances[index] >= least) continue;
      least = grid.squaredDistances[index];
      nearest = this.listed[grid.found[index]];
    }
    return nearest;
  }
}
