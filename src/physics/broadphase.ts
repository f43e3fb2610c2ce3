import { type AABB, Body, Broadphase, type World } from "cannon-es";
import type { Scenery } from "./scenery.js";

/** Pairs solid bodies with each other and with the scenery, and spends nothing on seeds. */
export class IslandBroadphase extends Broadphase {
  /** The bodies that could collide in the last step, from west to east. */
  readonly solids: Body[] = [];
  private readonly scenery: Scenery;
  private readonly nearby: Body[] = [];

  constructor(scenery: Scenery) {
    super();
    this.scenery = scenery;
  }

  override collisionPairs(world: World, firsts: Body[], seconds: Body[]): void {
    const { solids, nearby } = this;
    collectSolids(world, solids);
    solids.sort(byWestSide);
    for (let index = 0; index < solids.length; index++) {
      const body = solids[index];
      nearby.length = 0;
      for (let next = index + 1; solids[next]?.aabb.lowerBound.x <= body.aabb.upperBound.x; next++) {
        if (body.aabb.overlaps(solids[next].aabb)) nearby.push(solids[next]);
      }
      if (body.type === Body.DYNAMIC && body.sleepState !== Body.SLEEPING) {
        this.scenery.touching(body.aabb, nearby);
        this.scenery.bouldersTouching(body.aabb, nearby);
      }
      for (const other of nearby) {
        if (!this.needBroadphaseCollision(body, other)) continue;
        firsts.push(body);
        seconds.push(other);
      }
    }
  }

  /** cannon-es casts its rays through this. */
  override aabbQuery(world: World, box: AABB, result: Body[] = []): Body[] {
    result.push(...collectSolids(world, []).filter((body) => body.aabb.overlaps(box)));
    this.scenery.touching(box, result);
    return result;
  }
}

function collectSolids(world: World, out: Body[]): Body[] {
  out.length = 0;
  for (const body of world.bodies) {
    if (body.collisionFilterMask === 0 || body.shapes.length === 0) continue;
    body.updateAABB();
    out.push(body);
  }
  return out;
}

function byWestSide(a: Body, b: Body): number {
  return a.aabb.lowerBound.x - b.aabb.lowerBound.x;
}
