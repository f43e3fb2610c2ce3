import { Body } from "cannon-es";
import { lerp } from "../core/maths.js";
import { isDue } from "../core/world.js";
import type { PhysicsWorld } from "./world.js";

/** The collision group of the ground and the trunks, which is also cannon-es's default. */
const SCENERY_GROUP = 1;

export function stepPhysics(world: PhysicsWorld): void {
  // The one-argument form is the only one that does not read the clock.
  world.physics.step(world.clock.delta);
  // A fast or small body can pass through a heightfield between two steps.
  for (const body of world.solids) if (body.type === Body.DYNAMIC) liftOutOfGround(world, body, 0.5);
  if (isDue(world.clock, 1)) world.scenery.freeIdle();
}

/** Puts a body on top of the ground if more than a share of its height is under it. */
export function liftOutOfGround({ ground }: PhysicsWorld, body: Body, share: number): void {
  if (!body.collisionResponse || (body.collisionFilterMask & SCENERY_GROUP) === 0) return;
  body.updateAABB();
  const { lowerBound: low, upperBound: high } = body.aabb;
  const floor = ground.heightAt((low.x + high.x) / 2, (low.z + high.z) / 2);
  if (lerp(low.y, high.y, share) >= floor) return;
  body.position.y += floor - low.y;
  body.velocity.y = Math.max(0, body.velocity.y);
}
