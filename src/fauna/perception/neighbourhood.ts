import type { Entity } from "../../core/entities.js";
import { withRoomFor } from "../../core/typed-arrays.js";
import type { CoreWorld } from "../../core/world.js";
import { CrowdGrid, sampleStride } from "../../steering/crowd-grid.js";
import type { Flock } from "../../steering/index.js";
import { createMover, readMover } from "../component-vectors.js";

/** Birds in real flocks react to about this many neighbours, however dense the flock (Ballerini et al., 2008). */
const MAX_NEIGHBOURS = 6;
/** The most candidates tested in each row of grid cells, which bounds the cost of a crowd. */
const MAX_CANDIDATES_PER_ROW = 10;

/**
 * A k-nearest-neighbour search among the animals of one species. It searches a snapshot of their positions, so one
 * `rebuild` serves for several steps.
 */
export class Neighbourhood {
  private readonly members: readonly Entity[];
  /** Metres. Animals further apart than this are not neighbours. */
  private readonly sight: number;
  private readonly grid: CrowdGrid;
  private positions: Float64Array = new Float64Array(0);
  /** The result of the last search, as indices into `members`, nearest first. */
  private readonly nearest = new Uint32Array(MAX_NEIGHBOURS + 1);
  private readonly squaredDistances = new Float64Array(MAX_NEIGHBOURS + 1);
  private readonly movers = Array.from({ length: MAX_NEIGHBOURS }, createMover);

  constructor(members: readonly Entity[], sight: number) {
    this.members = members;
    this.sight = sight;
    this.grid = new CrowdGrid(sight);
  }

  /** Takes a new snapshot. Call it again whenever the list of members has changed. */
  rebuild({ components: { Position } }: CoreWorld): void {
    const { members } = this;
    const positions = withRoomFor(this.positions, 3 * members.length);
    for (let memberIndex = 0; memberIndex < members.length; memberIndex++) {
      positions[3 * memberIndex] = Position.x[members[memberIndex]];
      positions[3 * memberIndex + 1] = Position.y[members[memberIndex]];
      positions[3 * memberIndex + 2] = Position.z[members[memberIndex]];
    }
    this.setSnapshot(positions);
  }

  /** The x, y and z of each member at the last `rebuild`. */
  snapshot(): Float64Array {
    return this.positions.subarray(0, 3 * this.members.length);
  }

  /** Searches these positions from here on, such as a snapshot from a save. */
  setSnapshot(positions: Float64Array): void {
    this.positions = positions;
    this.grid.sort(positions, this.members.length);
  }

  /** Fills `out` with the current positions and velocities of the neighbours of `members[memberIndex]`. */
  readNeighbours(world: CoreWorld, memberIndex: number, out: Flock): void {
    const count = this.findNearest(memberIndex);
    for (let index = 0; index < count; index++) readMover(world, this.members[this.nearest[index]], this.movers[index]);
    out.neighbours = this.movers;
    out.count = count;
    out.id = world.components.Identity.id[this.members[memberIndex]];
  }

  /** Fills `nearest`, and returns how many neighbours it found. */
  private findNearest(memberIndex: number): number {
    const { positions, nearest, squaredDistances } = this;
    const { sortedPositions, ranges, order } = this.grid;
    const x = positions[3 * memberIndex];
    const y = positions[3 * memberIndex + 1];
    const z = positions[3 * memberIndex + 2];
    let maxSquaredDistance = this.sight * this.sight;
    let count = 0;
    for (let at = this.grid.findRanges(x, y, z) - 2; at >= 0; at -= 2) {
      const end = ranges[at + 1];
      const stride = sampleStride(ranges[at], end, MAX_CANDIDATES_PER_ROW);
      for (let other = ranges[at] + (stride > 1 ? memberIndex % stride : 0); other < end; other += stride) {
        const dx = sortedPositions[3 * other] - x;
        const dy = sortedPositions[3 * other + 1] - y;
        const dz = sortedPositions[3 * other + 2] - z;
        const squaredDistance = dx * dx + dy * dy + dz * dz;
        if (squaredDistance >= maxSquaredDistance || order[other] === memberIndex) continue;
        // An insertion sort. The arrays have one spare slot, which takes the neighbour that falls off the end.
        let slot = count;
        for (; slot > 0 && squaredDistances[slot - 1] > squaredDistance; slot--) {
          nearest[slot] = nearest[slot - 1];
          squaredDistances[slot] = squaredDistances[slot - 1];
        }
        nearest[slot] = order[other];
        squaredDistances[slot] = squaredDistance;
        if (count < MAX_NEIGHBOURS) count++;
        if (count === MAX_NEIGHBOURS) maxSquaredDistance = squaredDistances[MAX_NEIGHBOURS - 1];
      }
    }
    return count;
  }
}
