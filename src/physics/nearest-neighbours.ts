/** A circle can touch six others of its size, so a crowd that is packed tight loses no contact. */
const MAX_NEIGHBOURS = 6;

/**
 * Keeps the nearest few neighbours of each of a list of items. The broadphase lets a character collide with only
 * those, so that a pile of n characters makes O(n) contacts and not O(n²).
 */
export class NearestNeighbours {
  /** `MAX_NEIGHBOURS` slots for each item, nearest first. */
  private neighbours = new Int32Array(0);
  private squaredDistances = new Float64Array(0);
  /** How many neighbours each item has been offered. */
  private offered = new Int32Array(0);

  reset(itemCount: number): void {
    if (itemCount > this.offered.length) {
      this.offered = new Int32Array(2 * itemCount);
      this.neighbours = new Int32Array(MAX_NEIGHBOURS * this.offered.length);
      this.squaredDistances = new Float64Array(this.neighbours.length);
    }
    this.offered.fill(0);
  }

  /** Makes each of two items a candidate neighbour of the other. */
  offer(a: number, b: number, squaredDistance: number): void {
    // Two on exactly the same spot rank last: with no direction between them, their contact cannot push them apart.
    const rank = squaredDistance || Infinity;
    this.insert(a, b, rank);
    this.insert(b, a, rank);
  }

  /** Visits an item's nearest neighbours. If it had more candidates than slots, those at distance 0 are skipped. */
  forEachOf(item: number, visit: (neighbour: number) => void): void {
    const offered = this.offered[item];
    const first = MAX_NEIGHBOURS * item;
    for (let slot = first; slot < first + Math.min(offered, MAX_NEIGHBOURS); slot++)
      if (offered <= MAX_NEIGHBOURS || this.squaredDistances[slot] < Infinity) visit(this.neighbours[slot]);
  }

  /** One step of an insertion sort. Among equals, the earlier offer wins. */
  private insert(item: number, neighbour: number, squaredDistance: number): void {
    const { neighbours, squaredDistances } = this;
    const first = MAX_NEIGHBOURS * item;
    const offered = this.offered[item]++;
    let slot = first + Math.min(offered, MAX_NEIGHBOURS - 1);
    if (offered >= MAX_NEIGHBOURS && squaredDistance >= squaredDistances[slot]) return;
    for (; slot > first && squaredDistances[slot - 1] > squaredDistance; slot--) {
      neighbours[slot] = neighbours[slot - 1];
      squaredDistances[slot] = squaredDistances[slot - 1];
    }
    neighbours[slot] = neighbour;
    squaredDistances[slot] = squaredDistance;
  }
}
