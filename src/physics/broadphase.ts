import { type AABB, Body, Broadphase, type World } from "cannon-es";
import { NearestNeighbours } from "./nearest-neighbours.js";
import type { StaticColliders } from "./static-colliders.js";
import { isValidBody } from "./valid-values.js";
import { WalkerBody } from "./walker.js";

/**
 * Pairs bodies with each other, by sweep and prune along x, and with the ground, trunks and boulders.
 * Bodies that collide with nothing, such as windblown seeds, cost nothing.
 */
export class IslandBroadphase extends Broadphase {
  /** The bodies that could collide in the last step, from west to east. */
  readonly collidableBodies: Body[] = [];
  private readonly staticColliders: StaticColliders;
  private readonly nearestWalkers = new NearestNeighbours();

  constructor(staticColliders: StaticColliders) {
    super();
    this.staticColliders = staticColliders;
  }

  override collisionPairs(world: World, firsts: Body[], seconds: Body[]): void {
    const bodies = collectCollidable(world, this.collidableBodies).sort(byMinX);
    const overlaps = this.findOverlaps(bodies);
    for (const [index, body] of bodies.entries()) {
      const others = overlaps[index].sort((a, b) => a - b).map((other) => bodies[other]);
      if (body.type === Body.DYNAMIC && body.sleepState !== Body.SLEEPING)
        this.staticColliders.findForBody(body, others);
      for (const other of others) {
        if (!this.needBroadphaseCollision(body, other)) continue;
        firsts.push(body);
        seconds.push(other);
      }
    }
  }

  /** cannon-es casts its rays through this. */
  override aabbQuery(world: World, box: AABB, result: Body[] = []): Body[] {
    result.push(...collectCollidable(world, []).filter((body) => body.aabb.overlaps(box)));
    this.staticColliders.findForRay(box, result);
    return result;
  }

  /**
   * For each body, the indices of the later bodies whose boxes overlap its own. A walker (a character on foot) is
   * paired with only its nearest few walkers, so that a crowd makes O(n) contacts.
   */
  private findOverlaps(bodies: readonly Body[]): number[][] {
    const { nearestWalkers } = this;
    const overlaps = bodies.map((): number[] => []);
    nearestWalkers.reset(bodies.length);
    for (let index = 0; index < bodies.length; index++) {
      const body = bodies[index];
      const { aabb, position } = body;
      const isWalker = body instanceof WalkerBody;
      for (let next = index + 1; next < bodies.length; next++) {
        const other = bodies[next];
        if (other.aabb.lowerBound.x > aabb.upperBound.x) break;
        if (!aabb.overlaps(other.aabb)) continue;
        if (!isWalker || !(other instanceof WalkerBody)) overlaps[index].push(next);
        else if (this.needBroadphaseCollision(body, other))
          nearestWalkers.offer(index, next, position.distanceSquared(other.position));
      }
    }
    for (let index = 0; index < bodies.length; index++) {
      nearestWalkers.forEachOf(index, (neighbour) => {
        const list = overlaps[Math.min(index, neighbour)];
        const later = Math.max(index, neighbour);
        if (!list.includes(later)) list.push(later);
      });
    }
    return overlaps;
  }
}

/** A body with NaN or an absurd value in it is left out, so that it cannot pass that on. */
function collectCollidable(world: World, out: Body[]): Body[] {
  out.length = 0;
  for (const body of world.bodies) {
    if (body.collisionFilterMask === 0 || body.shapes.length === 0 || !isValidBody(body)) continue;
    body.updateAABB();
    const { lowerBound: low, upperBound: high } = body.aabb;
    // These are false if a shape's size or offset is NaN.
    if (low.x <= high.x && low.y <= high.y && low.z <= high.z) out.push(body);
  }
  return out;
}

function byMinX(a: Body, b: Body): number {
  return a.aabb.lowerBound.x - b.aabb.lowerBound.x;
}
