import { clamp, length2 } from "../core/maths.js";
import type { SpatialGrid } from "../core/spatial-grid.js";
import type { Trunks } from "../core/surroundings.js";
import type { CoreComponents } from "../core/world.js";
import type { ForestComponents } from "./components.js";
import type { TreeSpecies } from "./species-schema.js";

/** Metres. Nothing collides with a tree that is lower than this. */
const MIN_SOLID_HEIGHT = 1;
const MIN_RADIUS = 0.05;
export const MAX_TRUNK_RADIUS = 0.6;

/** In metres, and 0 for a tree that is too low to collide with. */
export function trunkRadius({ trunk }: TreeSpecies, height: number): number {
  return height < MIN_SOLID_HEIGHT ? 0 : clamp(height * trunk, MIN_RADIUS, MAX_TRUNK_RADIUS);
}

/** Gives physics and animals the trunks near a point, as upright cylinders. */
export function createTrunks(
  grid: SpatialGrid,
  species: readonly TreeSpecies[],
  Position: CoreComponents["Position"],
  Tree: ForestComponents["Tree"],
): Trunks {
  return {
    near(x, z, reach, visit): void {
      const count = grid.search(x, z, reach + MAX_TRUNK_RADIUS);
      for (let index = 0; index < count; index++) {
        const tree = grid.found[index];
        const height = Tree.height[tree];
        const radius = trunkRadius(species[Tree.species[tree]], height);
        if (radius === 0 || length2(Position.x[tree] - x, Position.z[tree] - z) > reach + radius) continue;
        visit(Position.x[tree], Position.y[tree], Position.z[tree], radius, height);
      }
    },
  };
}
