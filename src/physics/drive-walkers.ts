import { setVector } from "../core/geometry.js";
import { approach, clamp, length2 } from "../core/maths.js";
import { GRAVITY } from "../core/world.js";
import { readAxis } from "./valid-values.js";
import { FLOATING_DEPTH, type WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

/** Metres a second, as are the other speeds. */
const SPEED = { standing: 4, falling: 4, swimming: 2.2 };
/** Metres per second squared. */
const ACCELERATION = { standing: 40, falling: 8, swimming: 5 };
const SPRINT_FACTOR = 2;
const JUMP_SPEED = 5;
const FLOAT_UP_SPEED = 0.6;
const TERMINAL_SPEED = 55;
/** Rise over run, about 50°. A walker cannot climb steeper ground, and slides down it. */
const MAX_SLOPE = 1.2;
/** Metres. Slope is measured this far to each side, so that one steep triangle does not stop anyone. */
const SLOPE_SPAN = 0.6;

/** The character controller: turns each walker's input into its body's velocity, before the physics step. */
export function driveWalkers(world: PhysicsWorld): void {
  for (const walker of world.walkers) {
    const { position, input, body } = walker;
    setVector(walker.previousPosition, position.x, position.y, position.z);
    steer(world, walker);
    if (input.jump && walker.state === "standing") {
      body.velocity.y = JUMP_SPEED;
      walker.state = "falling";
    }
    input.jump = false;
    if (walker.state === "swimming") swim(world, walker);
    // A walker that is not falling cancels the gravity that cannon-es is about to add.
    if (walker.state === "falling") limitFall(world, walker);
    else body.force.y -= body.mass * world.physics.gravity.y;
  }
}

/** Accelerates toward the horizontal velocity that the input asks for. */
function steer({ ground, clock }: PhysicsWorld, { input, position, body: { velocity }, state }: WalkerState): void {
  const inputX = readAxis(input.x);
  const inputZ = readAxis(input.z);
  const inputToSpeed = (SPEED[state] * (input.sprint ? SPRINT_FACTOR : 1)) / Math.max(1, length2(inputX, inputZ));
  let targetX = inputX * inputToSpeed;
  let targetZ = inputZ * inputToSpeed;
  const { x, y, z } = position;
  if (state !== "swimming" && y - ground.heightAt(x, z) < 0.01) {
    const gradientX = (ground.heightAt(x + SLOPE_SPAN, z) - ground.heightAt(x - SLOPE_SPAN, z)) / (2 * SLOPE_SPAN);
    const gradientZ = (ground.heightAt(x, z + SLOPE_SPAN) - ground.heightAt(x, z - SLOPE_SPAN)) / (2 * SLOPE_SPAN);
    const slope = length2(gradientX, gradientZ);
    if (slope > MAX_SLOPE) {
      // Takes away the uphill part of the target velocity, and adds a slide downhill.
      const uphill =
        Math.max(0, (targetX * gradientX + targetZ * gradientZ) / slope) + Math.min(4, 6 * (slope - MAX_SLOPE));
      targetX -= (uphill * gradientX) / slope;
      targetZ -= (uphill * gradientZ) / slope;
    }
  }
  const difference = length2(targetX - velocity.x, targetZ - velocity.z);
  const maxChange = ACCELERATION[state] * clock.delta;
  velocity.x = difference <= maxChange ? targetX : velocity.x + ((targetX - velocity.x) * maxChange) / difference;
  velocity.z = difference <= maxChange ? targetZ : velocity.z + ((targetZ - velocity.z) * maxChange) / difference;
}

function swim(
  { ground, clock }: PhysicsWorld,
  { input, position: { x, y, z }, body: { velocity } }: WalkerState,
): void {
  const belowFloating = ground.heightAt(x, z) + ground.waterAt(x, z) - FLOATING_DEPTH - y;
  const inputY = readAxis(input.y);
  const targetY = inputY ? clamp(inputY, -1, 1) * SPEED.swimming : FLOAT_UP_SPEED;
  // Water stops a fast plunge far more sharply than it resists a stroke.
  const acceleration = ACCELERATION.swimming + 4 * Math.abs(velocity.y);
  velocity.y = approach(velocity.y, Math.min(targetY, 3 * belowFloating), acceleration * clock.delta);
}

/** A fall ends on the ground and not in it, where the solver would throw the body sideways. */
function limitFall({ ground, clock }: PhysicsWorld, { position, body: { velocity } }: WalkerState): void {
  const floor = ground.heightAt(position.x + velocity.x * clock.delta, position.z + velocity.z * clock.delta);
  const maxFallSpeed = Math.min(TERMINAL_SPEED, Math.max(0, position.y - floor) / clock.delta + GRAVITY * clock.delta);
  velocity.y = Math.max(velocity.y, -maxFallSpeed);
}
