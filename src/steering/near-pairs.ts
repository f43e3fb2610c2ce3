import { withRoomFor } from "../core/typed-arrays.js";
import { CrowdGrid, sampleStride } from "./crowd-grid.js";

/** Pairs are listed out to this share of the radius beyond it. More makes the list last longer, and makes it longer. */
const SKIN = 0.3;
const OWN_ROW = 4;

/** A Verlet list: every pair that could be within a radius, listed again only when someone has moved far enough to matter. */
export class NearPairs {
  /** Where the one at each place in `order` is now: x, y and z. */
  readonly points: Float64Array;
  /** Two places for each pair that is within the radius, sorted by the first. Only as many as `find` returned are valid. */
  found = new Uint32Array(0);
  private listed = new Uint32Array(0);
  private length = 0;
  private readonly grid: CrowdGrid;
  private readonly radius: number;
  private readonly crowdLimit: number;

  constructor(count: number, radius: number, crowdLimit: number) {
    this.grid = new CrowdGrid((1 + SKIN) * radius);
    this.points = new Float64Array(3 * count);
    this.radius = radius;
    this.crowdLimit = crowdLimit;
  }

  /** Who is at each place. */
  get order(): Uint32Array {
    return this.grid.order;
  }

  /** Fills `points` and `found`, and returns how many numbers it wrote to `found`. */
  find(positions: Float64Array): number {
    if (this.order.length === 0 || !this.follow(positions)) this.listAgain(positions);
    return this.sift();
  }

  /** Copies the positions in order, and returns whether all are still near where they were listed. */
  private follow(positions: Float64Array): boolean {
    const { points } = this;
    const { order, places } = this.grid;
    const most = (SKIN * this.radius) / 2;
    for (let place = 0, at = 0; at < points.length; place++, at += 3) {
      const own = 3 * order[place];
      points[at] = positions[own];
      points[at + 1] = positions[own + 1];
      points[at + 2] = positions[own + 2];
      const x = positions[own] - places[at];
      const y = positions[own + 1] - places[at + 1];
      const z = positions[own + 2] - places[at + 2];
      if (!(x * x + y * y + z * z <= most * most)) return false;
    }
    return true;
  }

  private sift(): number {
    const { found, length, listed, points, radius } = this;
    let written = 0;
    for (let pair = 0; pair < length; pair += 2) {
      const a = listed[pair];
      const b = listed[pair + 1];
      const x = points[3 * b] - points[3 * a];
      const y = points[3 * b + 1] - points[3 * a + 1];
      const z = points[3 * b + 2] - points[3 * a + 2];
      found[written] = a;
      found[written + 1] = b;
      written += 2 * Number(x * x + y * y + z * z < radius * radius);
    }
    return written;
  }

  private listAgain(positions: Float64Array): void {
    const count = positions.length / 3;
    this.grid.sort(positions, count);
    this.points.set(this.grid.places.subarray(0, 3 * count));
    this.length = 0;
    for (let place = 0; place < count; place++) this.listPartners(place);
    this.found = withRoomFor(this.found, this.length);
  }

  /** Looks through its own row and the four after it, so that each pair is found from one side only. */
  private listPartners(place: number): void {
    const { grid, crowdLimit } = this;
    const { places: points, stretches } = grid;
    const x = points[3 * place];
    const y = points[3 * place + 1];
    const z = points[3 * place + 2];
    const reach = (1 + SKIN) * this.radius;
    const written = grid.stretchesNear(x, y, z, OWN_ROW);
    let { length, listed } = this;
    for (let at = 0; at < written; at += 2) {
      const end = stretches[at + 1];
      const first = at < grid.firstRowLength ? Math.max(stretches[at], place + 1) : stretches[at];
      const stride = sampleStride(first, end, crowdLimit);
      const needed = length + 2 * (stride > 1 ? 1 + crowdLimit : end - first) + 2;
      if (needed >= listed.length) listed = withRoomFor(listed, needed);
      for (let other = first + (stride > 1 ? place % stride : 0); other < end; other += stride) {
        const dx = points[3 * other] - x;
        const dy = points[3 * other + 1] - y;
        const dz = points[3 * other + 2] - z;
        // Written whether or not it counts, since a branch here is mispredicted too often.
        listed[length] = place;
        listed[length + 1] = other;
        length += 2 * Number(dx * dx + dy * dy + dz * dz < reach * reach);
      }
    }
    this.length = length;
    this.listed = listed;
  }
}
