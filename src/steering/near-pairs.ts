import { withRoomFor } from "../core/typed-arrays.js";
import { CrowdGrid, sampleStride } from "./crowd-grid.js";

/** Pairs are listed out to this share of the radius beyond it. More makes the list last longer, and makes it longer. */
const SKIN = 0.3;
const OWN_ROW = 4;

/** A Verlet list: every pair that could be within a radius, listed again only when someone has moved far enough to matter. */
export class NearPairs {
  /** Two places in `order` for each pair that is within the radius. Only the first so many, as `find` returned, are valid. */
  found = new Uint32Array(0);
  private places = new Uint32Array(0);
  private length = 0;
  private readonly points: Float64Array;
  private readonly grid: CrowdGrid;
  private readonly listedAt: Float64Array;
  private readonly radius: number;
  private readonly crowdLimit: number;

  constructor(count: number, radius: number, crowdLimit: number) {
    this.grid = new CrowdGrid((1 + SKIN) * radius);
    this.listedAt = new Float64Array(3 * count).fill(Infinity);
    this.points = new Float64Array(3 * count);
    this.radius = radius;
    this.crowdLimit = crowdLimit;
  }

  /** Who is at each place. */
  get order(): Uint32Array {
    return this.grid.order;
  }

  /** Fills `found`, and returns how many numbers it wrote. */
  find(positions: Float64Array): number {
    if (this.hasAnyStrayed(positions)) this.listAgain(positions);
    const { points, order } = this;
    for (let place = 0; place < points.length / 3; place++) {
      const own = 3 * order[place];
      points[3 * place] = positions[own];
      points[3 * place + 1] = positions[own + 1];
      points[3 * place + 2] = positions[own + 2];
    }
    return this.sift();
  }

  private sift(): number {
    const { found, length, places, points, radius } = this;
    let written = 0;
    for (let pair = 0; pair < length; pair += 2) {
      const a = places[pair];
      const b = places[pair + 1];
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
    this.listedAt.set(positions);
    this.grid.sort(positions, count);
    this.length = 0;
    for (let place = 0; place < count; place++) this.listPartners(place);
    this.found = withRoomFor(this.found, this.length);
  }

  private hasAnyStrayed(positions: Float64Array): boolean {
    const { listedAt } = this;
    const most = (SKIN * this.radius) / 2;
    for (let at = 0; at < positions.length; at += 3) {
      const x = positions[at] - listedAt[at];
      const y = positions[at + 1] - listedAt[at + 1];
      const z = positions[at + 2] - listedAt[at + 2];
      if (!(x * x + y * y + z * z <= most * most)) return true;
    }
    return false;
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
    let { length, places } = this;
    for (let at = 0; at < written; at += 2) {
      const end = stretches[at + 1];
      const first = at < grid.firstRowLength ? Math.max(stretches[at], place + 1) : stretches[at];
      const stride = sampleStride(first, end, crowdLimit);
      places = withRoomFor(places, length + (2 * (end - first)) / stride + 2);
      for (let other = first + (stride > 1 ? place % stride : 0); other < end; other += stride) {
        const dx = points[3 * other] - x;
        const dy = points[3 * other + 1] - y;
        const dz = points[3 * other + 2] - z;
        // Written whether or not it counts, since a branch here is mispredicted too often.
        places[length] = place;
        places[length + 1] = other;
        length += 2 * Number(dx * dx + dy * dy + dz * dz < reach * reach);
      }
    }
    this.length = length;
    this.places = places;
  }
}
