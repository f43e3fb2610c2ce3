import { distanceBetween } from "../core/geometry.js";
import { nearestPowerOfTwo } from "../core/maths.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import type { Actor } from "./actor.js";
import type { Kind } from "./kinds.js";

const SMALLEST_CELL = 1 / 64;

/** The actors of one type, with a grid for each size of search that has been made among them. */
class Crowd {
  readonly members: Actor[] = [];
  private readonly grids = new Map<number, { readonly grid: SpatialGrid; listed: number }>();

  /** Its items are places in `members`. */
  gridFor(radius: number): SpatialGrid {
    const cells = nearestPowerOfTwo(radius / SMALLEST_CELL);
    const entry = this.grids.get(cells) ?? { grid: new SpatialGrid(cells * SMALLEST_CELL), listed: 0 };
    if (entry.listed === 0) this.grids.set(cells, entry);
    for (const { members } = this; entry.listed < members.length; entry.listed++)
      entry.grid.insert(entry.listed, members[entry.listed].x, members[entry.listed].z);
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
  /** The last search's results are these `members` at the places `found`. */
  members: readonly Actor[] = [];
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

  /** For when an artifact has been taken away. */
  forget(): void {
    this.crowds = this.kinds.map(() => new Crowd());
    this.artifactsListed = 0;
  }

  /** Returns how many it found. It searches the map, so some may be far above or below. */
  search({ x, z }: Actor, kind: Kind, radius: number): number {
    const crowd = this.crowds[kind.index];
    const grid = crowd.gridFor(radius);
    const count = grid.search(x, z, radius);
    this.members = crowd.members;
    this.found = grid.found;
    this.sightings += count;
    return count;
  }

  /** How many of a type are within a distance of an actor, itself included. */
  countNear(actor: Actor, kind: Kind, within: number): number {
    let near = 0;
    for (let at = this.search(actor, kind, within) - 1; at >= 0; at--)
      if (distanceBetween(actor, this.members[this.found[at]]) <= within) near++;
    return near;
  }

  private list(actor: Actor): void {
    this.crowds[actor.kind.index].members.push(actor);
  }
}
