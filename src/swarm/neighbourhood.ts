import { SpatialGrid } from "../core/spatial-grid.js";
import type { Actor } from "./actor.js";
import type { Kind } from "./kinds.js";

const SMALLEST_CELL = 0.01;

/** The actors of one type. The grid's items are places in `members`. */
export interface Crowd {
  readonly grid: SpatialGrid;
  readonly members: Actor[];
}

/**
 * A grid for each type that some agent looks for. Emptying one would leave its size, and so the order of its results,
 * depending on history. So grids are made anew, and a resumed swarm sums its neighbours in the same order.
 */
export class Neighbourhood {
  /** Actors that searches have found since it was last set to 0. */
  sightings = 0;
  private readonly kinds: readonly Kind[];
  private readonly crowds: Crowd[];
  private artifactsListed = 0;

  constructor(kinds: readonly Kind[]) {
    this.kinds = kinds.filter(({ soughtWithin }) => soughtWithin >= 0);
    this.crowds = kinds.map(emptyCrowd);
  }

  crowdOf({ index }: Kind): Crowd {
    return this.crowds[index];
  }

  /** Lists the agents afresh, and the artifacts that are new. */
  update(agents: readonly Actor[], artifacts: readonly Actor[]): void {
    for (const kind of this.kinds) if (kind.behaviour) this.crowds[kind.index] = emptyCrowd(kind);
    for (const agent of agents) this.list(agent);
    while (this.artifactsListed < artifacts.length) this.list(artifacts[this.artifactsListed++]);
  }

  /** For when an artifact has been taken away. */
  forget(): void {
    for (const kind of this.kinds) this.crowds[kind.index] = emptyCrowd(kind);
    this.artifactsListed = 0;
  }

  /** Searches the map, so some of what it puts in the grid's `found` may be far above or below. */
  search({ grid }: Crowd, { x, z }: Actor, radius: number): number {
    const count = grid.search(x, z, radius);
    this.sightings += count;
    return count;
  }

  /** How many of a type are within a distance of an actor, itself included. */
  countNear(actor: Actor, kind: Kind, within: number): number {
    const crowd = this.crowdOf(kind);
    let near = 0;
    for (let at = this.search(crowd, actor, within) - 1; at >= 0; at--) {
      const rise = crowd.members[crowd.grid.found[at]].y - actor.y;
      if (crowd.grid.squares[at] + rise * rise <= within * within) near++;
    }
    return near;
  }

  private list(actor: Actor): void {
    if (actor.kind.soughtWithin < 0) return;
    const { grid, members } = this.crowdOf(actor.kind);
    grid.insert(members.push(actor) - 1, actor.x, actor.z);
  }
}

function emptyCrowd({ soughtWithin }: Kind): Crowd {
  return { grid: new SpatialGrid(Math.max(SMALLEST_CELL, soughtWithin)), members: [] };
}
