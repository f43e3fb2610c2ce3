import { type Body, Ray, RaycastResult, Vec3 } from "cannon-es";
import { squareAround, type Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { SpatialGrid } from "../core/spatial-grid.js";
import type { Boulders } from "../core/surroundings.js";
import { HEAD_HEIGHT, KNEE_HEIGHT, WALKER_RADIUS, WalkerBody } from "./walker.js";

/** Metres. A walker keeps to a surface that drops away by up to this much in a step. */
export const MAX_STEP_DOWN = 0.4;
/** Metres. It keeps rounding errors from ruling out a body that the ray would hit. */
const MARGIN = 1e-6;

/** The height of a boulder under a walker's feet, or −Infinity. One above the knee blocks the walker instead. */
export function boulderHeightUnder(boulders: Boulders, feet: Vector): number {
  let top = -Infinity;
  boulders.within(squareAround(feet.x, feet.z, boulders.maxRadius), (x, y, z, radius) => {
    const distance = length2(feet.x - x, feet.z - z);
    // Beside the boulder this is NaN, and the comparison fails.
    const height = y + Math.sqrt(radius * radius - distance * distance);
    if (height <= feet.y + KNEE_HEIGHT) top = Math.max(top, height);
  });
  return top;
}

/** Finds what walkers stand on among bodies, such as a game's floor or crate, or another walker. It lasts one step. */
export class BodyFooting {
  private readonly hostBodies: Body[] = [];
  private readonly walkerBodies: Body[] = [];
  private readonly walkerGrid = new SpatialGrid(2 * WALKER_RADIUS);

  constructor(bodies: readonly Body[]) {
    for (const body of bodies) {
      if (body instanceof WalkerBody) {
        this.walkerGrid.insert(this.walkerBodies.length, body.position.x, body.position.z);
        this.walkerBodies.push(body);
      } else {
        body.updateAABB();
        this.hostBodies.push(body);
      }
    }
  }

  /** Casts a ray from a walker's knee to a step below its feet. Returns the height of the hit, or −Infinity. */
  heightUnder(walker: Body): number {
    const candidates = this.candidatesUnder(walker);
    if (candidates.length === 0) return -Infinity;
    const { x, y, z } = walker.position;
    const ray = new Ray(new Vec3(x, y + KNEE_HEIGHT, z), new Vec3(x, y - MAX_STEP_DOWN, z));
    ray.mode = Ray.CLOSEST;
    ray.skipBackfaces = true;
    const hit = new RaycastResult();
    ray.intersectBodies(candidates, hit);
    return hit.hasHit ? hit.hitPointWorld.y : -Infinity;
  }

  /** The bodies that the ray could hit. Casting it against every body would make a crowd cost O(n²) ray tests. */
  private candidatesUnder(walker: Body): Body[] {
    const { walkerBodies, walkerGrid } = this;
    const { x, y, z } = walker.position;
    const candidates = this.hostBodies.filter(
      ({ aabb: { lowerBound: low, upperBound: high } }) =>
        Math.max(low.x - x, x - high.x, low.z - z, z - high.z) <= MARGIN &&
        Math.max(low.y - y - KNEE_HEIGHT, y - MAX_STEP_DOWN - high.y) <= MARGIN,
    );
    const count = walkerGrid.search(x, z, WALKER_RADIUS + MARGIN);
    for (let result = 0; result < count; result++) {
      const other = walkerBodies[walkerGrid.found[result]];
      const drop = y - other.position.y;
      if (drop <= 0 || drop > HEAD_HEIGHT + WALKER_RADIUS + MAX_STEP_DOWN + MARGIN) continue;
      // The ray must start outside the other walker's lower sphere.
      const squaredDistance = walkerGrid.squaredDistances[result] + drop * drop;
      if (squaredDistance >= WALKER_RADIUS * WALKER_RADIUS - MARGIN) candidates.push(other);
    }
    return candidates;
  }
}
