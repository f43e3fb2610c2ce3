import { BodyFooting, boulderHeightUnder, MAX_STEP_DOWN } from "./find-footing.js";
import { repairWalker } from "./repair.js";
import { FLOATING_DEPTH, type WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

/** Metres above its floating height at which a walker still counts as swimming. */
const SWIM_MARGIN = 0.05;

/** After the physics step, snaps each walker to what is under it, and decides whether it stands, falls or swims. */
export function settleWalkers(world: PhysicsWorld): void {
  if (world.walkers.length === 0) return;
  const footing = new BodyFooting(world.collidableBodies);
  for (const walker of world.walkers) {
    snapToFloor(world, footing, walker);
    repairWalker(walker);
  }
}

function snapToFloor({ ground, boulders }: PhysicsWorld, footing: BodyFooting, walker: WalkerState): void {
  const { position, body } = walker;
  const groundHeight = ground.heightAt(position.x, position.z);
  const waterDepth = ground.waterAt(position.x, position.z);
  const floor = Math.max(groundHeight, boulderHeightUnder(boulders, position), footing.heightUnder(body));
  const floatingHeight = groundHeight + waterDepth - FLOATING_DEPTH;
  if (floatingHeight > floor && position.y <= floatingHeight + SWIM_MARGIN) {
    walker.state = "swimming";
    if (position.y >= floor) return;
  } else if (position.y - floor > (walker.state === "standing" ? MAX_STEP_DOWN : 0)) {
    walker.state = "falling";
    return;
  } else if (walker.state !== "falling" || body.velocity.y <= 0) walker.state = "standing";
  position.y = floor;
  body.velocity.y = walker.state === "standing" ? 0 : Math.max(0, body.velocity.y);
}
