import { length3, nearestPowerOfTwo } from "../core/maths.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import { withRoomFor } from "../core/typed-arrays.js";
import type { Actor } from "./actor.js";
import type { ActorType } from "./actor-type.js";

const MIN_CELL_SIZE = 1 / 64;
/** The layout of one actor in `values`: position, velocity, id. */
export const VELOCITY_OFFSET = 3;
export const ID_OFFSET = 6;
export const VALUES_PER_ACTOR = 7;

/** The actors of one type, with a grid for each size of search that has been made among them. */
class TypeIndex {
  /** The actors' numbers, copied so that they lie together in memory. */
  values = new Float64Array(0);
  private count = 0;
  private readonly grids = new Map<number, { readonly grid: SpatialGrid; inserted: number }>();

  add({ id, x, y, z, vx, vy, vz }: Actor): void {
    const offset = VALUES_PER_ACTOR * this.count++;
    this.values = withRoomFor(this.values, offset + VALUES_PER_ACTOR);
    const { values } = this;
    values[offset] = x;
    values[offset + 1] = y;
    values[offset + 2] = z;
    values[offset + VELOCITY_OFFSET] = vx;
    values[offset + VELOCITY_OFFSET + 1] = vy;
    values[offset + VELOCITY_OFFSET + 2] = vz;
    values[offset + ID_OFFSET] = id;
  }

  /** A grid with cells of about that size. Its items number the actors in the order in which they were added. */
  gridFor(radius: number): SpatialGrid {
    const multiple = nearestPowerOfTwo(radius / MIN_CELL_SIZE);
    const entry = this.grids.get(multiple) ?? { grid: new SpatialGrid(multiple * MIN_CELL_SIZE), inserted: 0 };
    if (entry.inserted === 0) this.grids.set(multiple, entry);
    for (const { values, count } = this; entry.inserted < count; entry.inserted++)
      entry.grid.insert(
        entry.inserted,
        values[VALUES_PER_ACTOR * entry.inserted],
        values[VALUES_PER_ACTOR * entry.inserted + 2],
      );
    return entry.grid;
  }
}

/**
 * Finds a swarm's actors by type and position, with spatial hash grids. Grids are rebuilt and never cleared, because
 * a cleared grid keeps its size, which decides the order of its results. A loaded swarm must sum in the same order.
 */
export class NeighbourSearch {
  /** How many actors the searches have returned. Each iteration sets it back to 0. */
  neighbourVisits = 0;
  /** The last search's results: `found` has indices of actors, whose numbers are in `values`. */
  values = new Float64Array(0);
  found = new Int32Array(0);
  private readonly types: readonly ActorType[];
  private indexes: TypeIndex[] = [];
  private artifactsIndexed = 0;

  constructor(types: readonly ActorType[]) {
    this.types = types;
    this.reset();
  }

  /** Indexes again all the agents, which move and have a `behaviour`. Artifacts do not, so only new ones are added. */
  update(agents: readonly Actor[], artifacts: readonly Actor[]): void {
    for (const type of this.types) if (type.behaviour) this.indexes[type.index] = new TypeIndex();
    for (const agent of agents) this.insert(agent);
    while (this.artifactsIndexed < artifacts.length) this.insert(artifacts[this.artifactsIndexed++]);
  }

  /** Empties the index. Call it when an artifact has been removed or moved. */
  reset(): void {
    this.indexes = this.types.map(() => new TypeIndex());
    this.artifactsIndexed = 0;
  }

  /** Fills `found`, and returns the count. Only x and z are compared, so some results may be far above or below. */
  search({ x, z }: Actor, type: ActorType, radius: number): number {
    const index = this.indexes[type.index];
    const grid = index.gridFor(radius);
    const count = grid.search(x, z, radius);
    this.values = index.values;
    this.found = grid.found;
    this.neighbourVisits += count;
    return count;
  }

  /** How many of a type are within a distance of an actor, itself included. */
  countNear(actor: Actor, type: ActorType, within: number): number {
    let nearCount = 0;
    const count = this.search(actor, type, within);
    const { values, found } = this;
    for (let result = 0; result < count; result++) {
      const offset = VALUES_PER_ACTOR * found[result];
      if (length3(values[offset] - actor.x, values[offset + 1] - actor.y, values[offset + 2] - actor.z) <= within)
        nearCount++;
    }
    return nearCount;
  }

  private insert(actor: Actor): void {
    this.indexes[actor.type.index].add(actor);
  }
}
