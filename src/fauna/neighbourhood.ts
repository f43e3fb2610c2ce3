import type { Entity } from "../core/entities.js";
import { withRoomFor } from "../core/typed-arrays.js";
import type { CoreWorld } from "../core/world.js";
import { CrowdGrid, sampleStride } from "../steering/crowd-grid.js";
import type { Flock } from "../steering/index.js";
import { createMover, readMover } from "./thought.js";

/** Real flocks heed about this many neighbours however dense they are. */
const MOST_HEEDED = 6;
/** It looks at no more than this many in each row of cells, which bounds the cost of a crowd. */
const MOST_SEEN = 10;

/** Finds the nearest neighbours within one species. Who is near whom is noted once for each round of thoughts. */
export class Neighbourhood {
  private readonly members: readonly Entity[];
  private readonly sight: number;
  private readonly grid: CrowdGrid;
  private positions: Float64Array = new Float64Array(0);
  private readonly nearest = new Uint32Array(MOST_HEEDED + 1);
  private readonly squares = new Float64Array(MOST_HEEDED + 1);
  private readonly movers = Array.from({ length: MOST_HEEDED }, createMover);

  constructor(members: readonly Entity[], sight: number) {
    this.members = members;
    this.sight = sight;
    this.grid = new CrowdGrid(sight);
  }

  /** Call it again whenever the list of members has changed. */
  survey({ components: { Position } }: CoreWorld): void {
    const { members } = this;
    const positions = withRoomFor(this.positions, 3 * members.length);
    for (let rank = 0; rank < members.length; rank++) {
      positions[3 * rank] = Position.x[members[rank]];
      positions[3 * rank + 1] = Position.y[members[rank]];
      positions[3 * rank + 2] = Position.z[members[rank]];
    }
    this.adopt(positions);
  }

  /** The x, y and z of each member at the last survey. */
  places(): Float64Array {
    return this.positions.subarray(0, 3 * this.members.length);
  }

  adopt(places: Float64Array): void {
    this.positions = places;
    this.grid.sort(places, this.members.length);
  }

  /** `rank` is the animal's place in the list of members. */
  gather(world: CoreWorld, rank: number, out: Flock): void {
    const count = this.findNearest(rank);
    for (let index = 0; index < count; index++) readMover(world, this.members[this.nearest[index]], this.movers[index]);
    out.neighbours = this.movers;
    out.count = count;
    out.id = world.components.Identity.id[this.members[rank]];
  }

  private findNearest(rank: number): number {
    const { positions, nearest, squares } = this;
    const { places, stretches, order } = this.grid;
    const x = positions[3 * rank];
    const y = positions[3 * rank + 1];
    const z = positions[3 * rank + 2];
    let furthest = this.sight * this.sight;
    let count = 0;
    for (let at = this.grid.stretchesNear(x, y, z) - 2; at >= 0; at -= 2) {
      const end = stretches[at + 1];
      const stride = sampleStride(stretches[at], end, MOST_SEEN);
      for (let other = stretches[at] + (stride > 1 ? rank % stride : 0); other < end; other += stride) {
        const dx = places[3 * other] - x;
        const dy = places[3 * other + 1] - y;
        const dz = places[3 * other + 2] - z;
        const square = dx * dx + dy * dy + dz * dz;
        if (square >= furthest || order[other] === rank) continue;
        // An insertion sort, in which the spare last place takes whichever falls off the end.
        let place = count;
        for (; place > 0 && squares[place - 1] > square; place--) {
          nearest[place] = nearest[place - 1];
          squares[place] = squares[place - 1];
        }
        nearest[place] = order[other];
        squares[place] = square;
        if (count < MOST_HEEDED) count++;
        if (count === MOST_HEEDED) furthest = squares[MOST_HEEDED - 1];
      }
    }
    return count;
  }
}
