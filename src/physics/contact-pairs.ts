import type { ArrayCollisionMatrix, Body, World } from "cannon-es";

/** Gives a cannon-es world records of its contacts that cost O(1) each, and that work for ids of any size. */
export function replaceContactRecords(physics: World): void {
  physics.collisionMatrix = new SparseCollisionMatrix();
  physics.collisionMatrixPrevious = new SparseCollisionMatrix();
  // The world calls only the methods that these classes have.
  physics.bodyOverlapKeeper = new OverlapTracker() as unknown as World["bodyOverlapKeeper"];
  physics.shapeOverlapKeeper = new OverlapTracker() as unknown as World["shapeOverlapKeeper"];
}

/** A set of unordered pairs of ids. */
class PairSet {
  /** The higher ids that each id is paired with. */
  private readonly partners = new Map<number, Set<number>>();

  add(a: number, b: number): void {
    const low = Math.min(a, b);
    const partners = this.partners.get(low) ?? new Set();
    if (partners.size === 0) this.partners.set(low, partners);
    partners.add(Math.max(a, b));
  }

  has(a: number, b: number): boolean {
    return this.partners.get(Math.min(a, b))?.has(Math.max(a, b)) ?? false;
  }

  clear(): void {
    if (this.partners.size > 0) this.partners.clear();
  }

  /** Appends both ids of each pair that `other` lacks, in ascending order. */
  appendDifference(other: PairSet, out: number[]): void {
    const pairs: [number, number][] = [];
    for (const [low, partners] of this.partners)
      for (const high of partners) if (!other.has(low, high)) pairs.push([low, high]);
    for (const pair of pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1])) out.push(...pair);
  }
}

/**
 * Which bodies touched in one step, for the `collide` event. cannon-es's default matrix grows with the square of the
 * body count, and cannot index colliders that are not in the world's list of bodies.
 */
class SparseCollisionMatrix implements ArrayCollisionMatrix {
  readonly matrix = [];
  private readonly pairs = new PairSet();

  get(a: Body, b: Body): number {
    return Number(this.pairs.has(a.id, b.id));
  }

  /** cannon-es only ever sets a pair to true. */
  set(a: Body, b: Body): void {
    this.pairs.add(a.id, b.id);
  }

  reset(): void {
    this.pairs.clear();
  }

  setNumObjects(): void {}
}

/**
 * Which pairs began and stopped touching, for events such as `beginContact`. cannon-es's `OverlapKeeper` inserts into
 * a sorted array, which is O(n²) for a step's contacts, and packs each id into 16 bits, which shape ids soon outgrow.
 */
class OverlapTracker {
  private current = new PairSet();
  private previous = new PairSet();

  set(a: number, b: number): void {
    this.current.add(a, b);
  }

  tick(): void {
    [this.current, this.previous] = [this.previous, this.current];
    this.current.clear();
  }

  getDiff(additions: number[], removals: number[]): void {
    // cannon-es shares these arrays, and leaves the last step's shape ids in them, to be mistaken for body ids.
    additions.length = 0;
    removals.length = 0;
    this.current.appendDifference(this.previous, additions);
    this.previous.appendDifference(this.current, removals);
  }
}
