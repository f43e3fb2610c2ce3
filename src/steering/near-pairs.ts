import { withRoomFor } from "../core/typed-arrays.js";
import { CrowdGrid, sampleStride } from "./crowd-grid.js";

/**
 * The margin beyond the radius within which pairs are candidates, as a fraction of the radius. A thicker skin means
 * fewer rebuilds, but more candidates to test in each step.
 */
const SKIN = 0.3;
/** The 3 × 3 × 3 grid cells around a point are nine rows along x. This is the one that holds the point. */
const OWN_ROW = 4;

/**
 * Finds the pairs of points within a radius by a Verlet list: a list of candidate pairs within a slightly larger
 * radius, which is rebuilt only when some point has moved more than half of that margin. Points are kept sorted by grid
 * cell, and pairs refer to them by sorted index.
 */
export class NearPairs {
  /** The current x, y and z of each point, in sorted order. */
  readonly points: Float64Array;
  /** Two sorted indices for each pair within the radius, ordered by the first. `find` returns the length in use. */
  found = new Uint32Array(0);
  /** The candidate pairs, in the same form, and the length in use. */
  private candidates = new Uint32Array(0);
  private candidatesLength = 0;
  private readonly grid: CrowdGrid;
  private readonly radius: number;
  /** A row of cells with more points than this is only sampled, which bounds the cost of a dense crowd. */
  private readonly crowdLimit: number;

  constructor(count: number, radius: number, crowdLimit: number) {
    this.grid = new CrowdGrid((1 + SKIN) * radius);
    this.points = new Float64Array(3 * count);
    this.radius = radius;
    this.crowdLimit = crowdLimit;
  }

  /** The original index of each point, in sorted order. */
  get order(): Uint32Array {
    return this.grid.order;
  }

  /** Fills `points` and `found`, and returns how many numbers it wrote to `found`. */
  find(positions: Float64Array): number {
    if (this.order.length === 0 || !this.updatePoints(positions)) this.rebuild(positions);
    return this.filterCandidates();
  }

  /** Copies the positions into `points`. Returns false, and stops, if one has moved far enough to need a rebuild. */
  private updatePoints(positions: Float64Array): boolean {
    const { points } = this;
    const { order, sortedPositions: atRebuild } = this.grid;
    const maxDrift = (SKIN * this.radius) / 2;
    for (let index = 0, at = 0; at < points.length; index++, at += 3) {
      const source = 3 * order[index];
      points[at] = positions[source];
      points[at + 1] = positions[source + 1];
      points[at + 2] = positions[source + 2];
      const x = positions[source] - atRebuild[at];
      const y = positions[source + 1] - atRebuild[at + 1];
      const z = positions[source + 2] - atRebuild[at + 2];
      if (!(x * x + y * y + z * z <= maxDrift * maxDrift)) return false;
    }
    return true;
  }

  /** Copies the candidates that are within the radius to `found`, and returns how many numbers it wrote. */
  private filterCandidates(): number {
    const { found, candidatesLength, candidates, points, radius } = this;
    let written = 0;
    for (let pair = 0; pair < candidatesLength; pair += 2) {
      const a = candidates[pair];
      const b = candidates[pair + 1];
      const x = points[3 * b] - points[3 * a];
      const y = points[3 * b + 1] - points[3 * a + 1];
      const z = points[3 * b + 2] - points[3 * a + 2];
      found[written] = a;
      found[written + 1] = b;
      written += 2 * Number(x * x + y * y + z * z < radius * radius);
    }
    return written;
  }

  private rebuild(positions: Float64Array): void {
    const count = positions.length / 3;
    this.grid.sort(positions, count);
    this.points.set(this.grid.sortedPositions.subarray(0, 3 * count));
    this.candidatesLength = 0;
    for (let index = 0; index < count; index++) this.addCandidatesOf(index);
    this.found = withRoomFor(this.found, this.candidatesLength);
  }

  /** Searches the point's own row of cells and the four after it, so that each pair is found from one side only. */
  private addCandidatesOf(index: number): void {
    const { grid, crowdLimit } = this;
    const { sortedPositions: points, ranges } = grid;
    const x = points[3 * index];
    const y = points[3 * index + 1];
    const z = points[3 * index + 2];
    const candidateRadius = (1 + SKIN) * this.radius;
    const written = grid.findRanges(x, y, z, OWN_ROW);
    let { candidatesLength, candidates } = this;
    for (let at = 0; at < written; at += 2) {
      const end = ranges[at + 1];
      // In the point's own row, only the points after it are taken.
      const first = at < grid.firstRowLength ? Math.max(ranges[at], index + 1) : ranges[at];
      const stride = sampleStride(first, end, crowdLimit);
      const needed = candidatesLength + 2 * (stride > 1 ? 1 + crowdLimit : end - first) + 2;
      if (needed >= candidates.length) candidates = withRoomFor(candidates, needed);
      for (let other = first + (stride > 1 ? index % stride : 0); other < end; other += stride) {
        const dx = points[3 * other] - x;
        const dy = points[3 * other + 1] - y;
        const dz = points[3 * other + 2] - z;
        // The pair is always written, and kept only if it is near, since a branch here is mispredicted too often.
        candidates[candidatesLength] = index;
        candidates[candidatesLength + 1] = other;
        candidatesLength += 2 * Number(dx * dx + dy * dy + dz * dz < candidateRadius * candidateRadius);
      }
    }
    this.candidatesLength = candidatesLength;
    this.candidates = candidates;
  }
}
