import { setVector } from "../core/geometry.js";
import { approach, clamp, length2 } from "../core/maths.js";
import { GRAVITY } from "../core/world.js";
import { FLOATING_DEPTH } from "./settle-walkers.js";
import type { WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

const SPEED = { standing: 4, falling: 4, swimming: 2.2 };
const GRIP = { standing: 40, falling: 8, swimming: 5 };
const SPRINT = 2;
const JUMP_SPEED = 5;
const TERMINAL_SPEED = 55;
/** Rise over run, about 50°. A walker cannot climb steeper ground, and slides down it. */
const STEEPEST = 1.2;
/** Slope is felt over a stride, so that one steep triangle does not stop anyone. */
const STRIDE = 0.6;

/** Turns each walker's input into its body's velocity, before the physics step. */
export function driveWalkers(world: PhysicsWorld): void {
  for (const walker of world.walkers) {
    const { position, input, body } = walker;
    setVector(walker.previousPosition, position.x, position.y, position.z);
    stride(world, walker);
    if (input.jump && walker.state === "standing") {
      body.velocity.y = JUMP_SPEED;
      walker.state = "falling";
    }
    input.jump = false;
    if (walker.state === "swimming") swim(world, walker);
    if (walker.state === "falling") fall(world, walker);
    else body.force.y -= body.mass * world.physics.gravity.y;
  }
}

function stride({ ground, clock }: PhysicsWorld, { input, position, body: { velocity }, state }: WalkerState): void {
  const pace = (SPEED[state] * (input.sprint ? SPRINT : 1)) / Math.max(1, length2(input.x, input.z));
  // `|| 0` keeps a NaN from a host's input out of the world.
  let wishX = input.x * pace || 0;
  let wishZ = input.z * pace || 0;
  const { x, y, z } = position;
  if (state !== "swimming" && y - ground.heightAt(x, z) < 0.01) {
    const riseX = (ground.heightAt(x + STRIDE, z) - ground.heightAt(x - STRIDE, z)) / (2 * STRIDE);
    const riseZ = (ground.heightAt(x, z + STRIDE) - ground.heightAt(x, z - STRIDE)) / (2 * STRIDE);
    const slope = length2(riseX, riseZ);
    if (slope > STEEPEST) {
      const uphill = Math.max(0, (wishX * riseX + wishZ * riseZ) / slope) + Math.min(4, 6 * (slope - STEEPEST));
      wishX -= (uphill * riseX) / slope;
      wishZ -= (uphill * riseZ) / slope;
    }
  }
  const gap = length2(wishX - velocity.x, wishZ - velocity.z);
  const change = GRIP[state] * clock.delta;
  velocity.x = gap <= change ? wishX : velocity.x + ((wishX - velocity.x) * change) / gap;
  velocity.z = gap <= change ? wishZ : velocity.z + ((wishZ - velocity.z) * change) / gap;
}

function swim(
  { ground, clock }: PhysicsWorld,
  { input, position: { x, y, z }, body: { velocity } }: WalkerState,
): void {
  const belowFloating = ground.heightAt(x, z) + ground.waterAt(x, z) - FLOATING_DEPTH - y;
  const wish = input.y ? clamp(input.y, -1, 1) * SPEED.swimming : 0.6;
  // Water stops a fast plunge far more sharply than it resists a stroke.
  const grip = GRIP.swimming + 4 * Math.abs(velocity.y);
  velocity.y = approach(velocity.y, Math.min(wish, 3 * belowFloating), grip * clock.delta);
}

/** A fall ends on the ground and not in it, where the solver would throw the body sideways. */
function fall({ ground, clock }: PhysicsWorld, { position, body: { velocity } }: WalkerState): void {
  const floor = ground.heightAt(position.x + velocity.x * clock.delta, position.z + velocity.z * clock.delta);
  const fastest = Math.min(TERMINAL_SPEED, Math.max(0, position.y - floor) / clock.delta + GRAVITY * clock.delta);
  velocity.y = Math.max(velocity.y, -fastest);
}
