/** An actor, a member of a swarm, has a position, a velocity and a home point, of three numbers each, and energy. */
export const FIELDS_PER_ACTOR = 10;
const ACTORS_PER_BLOCK = 256;

/**
 * Allocates the numbers of a swarm's actors in shared typed arrays. As ordinary fields, V8 would box each number as
 * a heap object, and a large swarm would be slowed by cache misses.
 */
export class ActorStorage {
  /** The array that the latest allocation is in. */
  block = new Float64Array(0);
  private used = 0;

  /** Returns the offset in `block` of one actor's fields, which are all 0. */
  allocate(): number {
    if (this.used === this.block.length) {
      this.block = new Float64Array(FIELDS_PER_ACTOR * ACTORS_PER_BLOCK);
      this.used = 0;
    }
    this.used += FIELDS_PER_ACTOR;
    return this.used - FIELDS_PER_ACTOR;
  }
}
