import { length3, nearestPowerOfTwo } from "../core/maths.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import { withRoomFor } from "../core/typed-arrays.js";
import type { Actor } from "./actor.js";
import type { Kind } from "./kinds.js";

const SMALLEST_CELL = 1 / 64;
/** Each member has its position, its velocity and its id. */
export const VELOCITY = 3;
export const ID = 6;
export const STRIDE = 7;

/** The actors of one type, with a grid for each size of search that has been made among them. */
class Crowd {
  /** The members' numbers, copied so that they lie together in memory. */
  values = new Float64Array(0);
  private count = 0;
  private readonly grids = new Map<number, { readonly grid: SpatialGrid; listed: number }>();

  add({ id, x, y, z, vx, vy, vz }: Actor): void {
    const at = STRIDE * this.count++;
    this.values = withRoomFor(this.values, at + STRIDE);
    const { values } = this;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + VELOCITY] = vx;
    values[at + VELOCITY + 1] = vy;
    values[at + VELOCITY + 2] = vz;
    values[at + ID] = id;
  }

  /** Its items are the members, counted from 0. */
  gridFor(radius: number): SpatialGrid {
    const cells = nearestPowerOfTwo(radius / SMALLEST_CELL);
    const entry = this.grids.get(cells) ?? { grid: new SpatialGrid(cells * SMALLEST_CELL), listed: 0 };
    if (entry.listed === 0) this.grids.set(cells, entry);
    for (const { values, count } = this; entry.listed < count; entry.listed++)
      entry.grid.insert(entry.listed, values[STRIDE * entry.listed], values[STRIDE * entry.listed + 2]);
    return entry.grid;
  }
}

/**
 * Finds actors by type and place. Emptying a grid would leave its size, and so the order of its results, depending on
 * history. So crowds are made anew, and a resumed swarm sums its neighbours in the same order.
 */
export class Neighbourhood {
  /** Actors that searches have found since it was last set to 0. */
  sightings = 0;
  /** The members that the last search `found`, and the `values` of their crowd. */
  values = new Float64Array(0);
  found = new Int32Array(0);
  private readonly kinds: readonly Kind[];
  private crowds: Crowd[] = [];
  private artifactsListed = 0;

  constructor(kinds: readonly Kind[]) {
    this.kinds = kinds;
    this.forget();
  }

  /** Lists the agents afresh, and the artifacts that are new. */
  update(agents: readonly Actor[], artifacts: readonly Actor[]): void {
    for (const kind of this.kinds) if (kind.behaviour) this.crowds[kind.index] = new Crowd();
    for (const agent of agents) this.list(agent);
    while (this.artifactsListed < artifacts.length) this.list(artifacts[this.artifactsListed++]);
  }

  /** For when an artifact has been taken away, or has moved with its anchor. */
  forget(): void {
    this.crowds = this.kinds.map(() => new Crowd());
    this.artifactsListed = 0;
  }

  /** Returns how many it found. It searches the map, so some may be far above or below. */
  search({ x, z }: Actor, kind: Kind, radius: number): number {
    const crowd = this.crowds[kind.index];
    const grid = crowd.gridFor(radius);
    const count = grid.search(x, z, radius);
    this.values = crowd.values;
    this.found = grid.found;
    this.sightings += count;
    return count;
  }

  /** How many of a type are within a distance of an actor, itself included. */
  countNear(actor: Actor, kind: Kind, within: number): number {
    let near = 0;
    const count = this.search(actor, kind, within);
    const { values, found } = this;
    for (let rank = 0; rank < count; rank++) {
      const at = STRIDE * found[rank];
      if (length3(values[at] - actor.x, values[at + 1] - actor.y, values[at + 2] - actor.z) <= within) near++;
    }
    return near;
  }

  private list(actor: Actor): void {
    this.crowds[actor.kind.index].add(actor);
  }
}
