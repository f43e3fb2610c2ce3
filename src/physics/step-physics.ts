import { Body, Particle } from "cannon-es";
import { lerp } from "../core/maths.js";
import { isDue } from "../core/world.js";
import { stopRunawayWalker } from "./repair.js";
import { isValidBody } from "./valid-values.js";
import type { PhysicsWorld } from "./world.js";

/** The collision group of the ground, the trunks and the boulders, which is also cannon-es's default. */
const GROUND_GROUP = 1;
/** The fraction of a body's height that may be under the ground after a step. */
const MAX_BURIED = 0.5;
const SECONDS_BETWEEN_CLEANUPS = 1;

/** Steps the cannon-es world once. */
export function stepPhysics(world: PhysicsWorld): void {
  // The one-argument form is the only one that does not read the wall clock.
  world.physics.step(world.clock.delta);
  for (const walker of world.walkers) stopRunawayWalker(walker);
  // A fast or small body can tunnel through a heightfield between two steps.
  for (const body of world.collidableBodies) if (body.type === Body.DYNAMIC) liftOutOfGround(world, body, MAX_BURIED);
  if (isDue(world.clock, SECONDS_BETWEEN_CLEANUPS)) world.staticColliders.freeIdle();
}

/** Puts a body on top of the ground if more than `fraction` of its height is under it. */
export function liftOutOfGround({ ground }: PhysicsWorld, body: Body, fraction: number): void {
  if (!body.collisionResponse || (body.collisionFilterMask & GROUND_GROUP) === 0 || !isValidBody(body)) return;
  body.updateAABB();
  const { lowerBound: low, upperBound: high } = body.aabb;
  const floor = ground.heightAt((low.x + high.x) / 2, (low.z + high.z) / 2);
  if (lerp(low.y, high.y, fraction) >= floor) return;
  body.position.y += floor - low.y;
  // A particle is lifted whenever it lands. It keeps its velocity, so that its contact in the next step can bounce it.
  if (!isSolidParticle(body)) body.velocity.y = Math.max(0, body.velocity.y);
}

/** Whether a body is one particle, which a contact with the ground will stop. */
function isSolidParticle({ shapes, isTrigger }: Body): boolean {
  const [shape] = shapes;
  if (shapes.length !== 1 || !(shape instanceof Particle) || isTrigger) return false;
  return shape.collisionResponse && (shape.collisionFilterMask & GROUND_GROUP) !== 0;
}
