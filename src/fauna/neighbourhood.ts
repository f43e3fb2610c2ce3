import type { Entity } from "../core/entities.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import type { Flock } from "../steering/index.js";
import type { Species } from "./species-schema.js";
import { createMover, readMover } from "./thought.js";
import type { FaunaWorld } from "./world.js";

/** Real flocks heed about this many neighbours however dense they are, and it bounds the cost of a crowd. */
const MOST_HEEDED = 6;

/** Finds each animal's nearest neighbours of its own species. */
export class Neighbourhood {
  private readonly grids: readonly SpatialGrid[];
  private readonly nearest = new Uint32Array(MOST_HEEDED + 1);
  private readonly squaredDistances = new Float64Array(MOST_HEEDED + 1);
  private readonly movers = Array.from({ length: MOST_HEEDED }, createMover);

  constructor(species: readonly Species[]) {
    this.grids = species.map(({ group }) => new SpatialGrid(2 * group.sight));
  }

  /** Notes where every animal now is. */
  survey(world: FaunaWorld): void {
    const { Animal, Position } = world.components;
    const { animals } = world.fauna;
    for (let index = 0; index < this.grids.length; index++) this.grids[index].clear();
    for (let index = 0; index < animals.length; index++) {
      const animal = animals[index];
      this.grids[Animal.species[animal]].insert(animal, Position.x[animal], Position.z[animal]);
    }
  }

  gather(world: FaunaWorld, animal: Entity, out: Flock): void {
    const { Animal, Identity, Position } = world.components;
    const { x, y, z } = Position;
    const grid = this.grids[Animal.species[animal]];
    const found = grid.search(x[animal], z[animal], world.fauna.species[Animal.species[animal]].group.sight);
    const { nearest, squaredDistances } = this;
    let count = 0;
    for (let index = 0; index < found; index++) {
      const other = grid.found[index];
      if (other === animal) continue;
      const dx = x[other] - x[animal];
      const dy = y[other] - y[animal];
      const dz = z[other] - z[animal];
      const squared = dx * dx + dy * dy + dz * dz;
      // An insertion sort, in which the spare last place takes whichever falls off the end.
      let place = count;
      for (; place > 0 && squaredDistances[place - 1] > squared; place--) {
        nearest[place] = nearest[place - 1];
        squaredDistances[place] = squaredDistances[place - 1];
      }
      nearest[place] = other;
      squaredDistances[place] = squared;
      if (count < MOST_HEEDED) count++;
    }
    for (let index = 0; index < count; index++) readMover(world, nearest[index], this.movers[index]);
    out.neighbours = this.movers;
    out.count = count;
    out.id = Identity.id[animal];
  }
}
