import { Ray, RaycastResult, Vec3 } from "cannon-es";
import { squareAround } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { KNEE_HEIGHT, type WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

/** How far below the surface a swimmer's feet hang. */
export const FLOATING_DEPTH = 1.3;
/** A walker keeps to ground that drops away by up to this much in a step. */
const STEP_DOWN = 0.4;

/** After the physics step, stands each walker on what is under it, and decides whether it falls or swims. */
export function settleWalkers(world: PhysicsWorld): void {
  for (const walker of world.walkers) {
    const { position, body } = walker;
    const bed = world.ground.heightAt(position.x, position.z);
    const depth = world.ground.waterAt(position.x, position.z);
    const floor = Math.max(bed, boulderUnder(world, walker), deckUnder(world, walker));
    const floating = bed + depth - FLOATING_DEPTH;
    if (floating > floor && position.y <= floating + 0.05) {
      walker.state = "swimming";
      if (position.y >= floor) continue;
    } else if (position.y - floor > (walker.state === "standing" ? STEP_DOWN : 0)) {
      walker.state = "falling";
      continue;
    } else if (walker.state !== "falling" || body.velocity.y <= 0) walker.state = "standing";
    position.y = floor;
    body.velocity.y = walker.state === "standing" ? 0 : Math.max(0, body.velocity.y);
  }
}

/** The top of a boulder under the feet. One that is higher than the knee stops the walker's body instead. */
function boulderUnder({ boulders }: PhysicsWorld, { position }: WalkerState): number {
  let top = -Infinity;
  boulders.within(squareAround(position.x, position.z, boulders.maxRadius), (x, y, z, radius) => {
    const off = length2(position.x - x, position.z - z);
    const height = y + Math.sqrt(radius * radius - off * off);
    if (height <= position.y + KNEE_HEIGHT) top = Math.max(top, height);
  });
  return top;
}

/** The top of any of the host's bodies under the feet, such as a floor or a crate. */
function deckUnder({ solids }: PhysicsWorld, { body, position: { x, y, z } }: WalkerState): number {
  if (solids.length < 2) return -Infinity;
  const ray = new Ray(new Vec3(x, y + KNEE_HEIGHT, z), new Vec3(x, y - STEP_DOWN, z));
  ray.mode = Ray.CLOSEST;
  ray.skipBackfaces = true;
  const hit = new RaycastResult();
  ray.intersectBodies(
    solids.filter((other) => other !== body),
    hit,
  );
  return hit.hasHit ? hit.hitPointWorld.y : -Infinity;
}
