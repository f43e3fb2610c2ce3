import type { Entity } from "../../core/entities.js";
import type { Vector } from "../../core/geometry.js";
import { SpatialGrid } from "../../core/spatial-grid.js";

export const NO_ANIMAL = -1;
/** An animal within this fraction of a cell of one already added is skipped, which bounds the cost of a crowd. */
const MIN_SPACING_IN_CELLS = 0.25;

/**
 * A 2D spatial grid of animals that others look for, such as the leaders of schools or diving gulls. It keeps only a
 * thinned-out sample of a dense crowd.
 */
export class AnimalGrid {
  readonly animals: Entity[] = [];
  private readonly grid: SpatialGrid;
  private readonly minSpacing: number;

  constructor(cellSize: number) {
    this.grid = new SpatialGrid(cellSize);
    this.minSpacing = MIN_SPACING_IN_CELLS * cellSize;
  }

  clear(): void {
    if (this.animals.length > 0) this.grid.clear();
    this.animals.length = 0;
  }

  add(animal: Entity, x: number, z: number): void {
    if (this.grid.search(x, z, this.minSpacing) > 0) return;
    this.grid.insert(this.animals.push(animal) - 1, x, z);
  }

  /** The nearest animal within a horizontal distance, or `NO_ANIMAL`. */
  nearest({ x, z }: Vector, maxDistance: number): Entity {
    if (this.animals.length === 0) return NO_ANIMAL;
    const { grid } = this;
    let nearest = NO_ANIMAL;
    for (let index = grid.search(x, z, maxDistance) - 1, minSquaredDistance = Infinity; index >= 0; index--) {
      if (grid.squaredDistances[index] >= minSquaredDistance) continue;
      minSquaredDistance = grid.squaredDistances[index];
      nearest = this.animals[grid.found[index]];
    }
    return nearest;
  }
}
