import { MAX_COORDINATE } from "../core/arguments.js";
import { setVector, type Vector } from "../core/geometry.js";
import type { AeroplaneMotion, AeroplaneState } from "./aeroplane.js";
import { hasValidRotation, isVectorWithin, isWithin, MAX_ANGLE, MAX_SPEED, resetRotation } from "./valid-values.js";
import type { WalkerMotion, WalkerState } from "./walker.js";
import type { PhysicsWorld } from "./world.js";

// The `valid…` functions change nothing. A save stores what they return, which is what the next step starts from.

/** Metres per second squared, along each axis. */
const MAX_GRAVITY = 1000;
/** Newtons, along each axis. */
const MAX_WALKER_FORCE = 1e6;

/**
 * Undoes any NaN, infinite or absurdly large value that the game has written to gravity, a walker or an aeroplane.
 * It must run before anything else reads them.
 */
export function repairPhysics(world: PhysicsWorld): void {
  copyToBoth(validGravity(world), world.physics.gravity, world.lastValidGravity);
  for (const walker of world.walkers) repairWalker(walker);
  for (const aeroplane of world.aeroplanes) repairAeroplane(aeroplane);
}

/** Replaces a walker's invalid values with the last valid ones, and remembers the result as valid. */
export function repairWalker(walker: WalkerState): void {
  const { body, lastValid } = walker;
  const { position, velocity } = validWalkerMotion(walker);
  copyToBoth(position, walker.position, lastValid.position);
  copyToBoth(velocity, body.velocity, lastValid.velocity);
  if (!isVectorWithin(body.force, MAX_WALKER_FORCE)) body.force.setZero();
  if (!hasValidRotation(body)) resetRotation(body);
}

/**
 * For after the solver: a walker that it has flung out of range goes back to where it was. The walker is stopped too,
 * since its old velocity could take it out of range again in every step.
 */
export function stopRunawayWalker({ position, body, lastValid }: WalkerState): void {
  if (isVectorWithin(position, MAX_COORDINATE) && isVectorWithin(body.velocity, MAX_SPEED)) return;
  setVector(position, lastValid.position.x, lastValid.position.y, lastValid.position.z);
  body.velocity.setZero();
  resetRotation(body);
}

/** Replaces an aeroplane's invalid values with the last valid ones, and remembers the result as valid. */
export function repairAeroplane(aeroplane: AeroplaneState): void {
  const { position, ...rest } = validAeroplaneMotion(aeroplane);
  copyToBoth(position, aeroplane.position, aeroplane.lastValid.position);
  Object.assign(aeroplane, rest);
  Object.assign(aeroplane.lastValid, rest);
}

export function validGravity({ physics, lastValidGravity }: PhysicsWorld): Vector {
  return isVectorWithin(physics.gravity, MAX_GRAVITY) ? physics.gravity : lastValidGravity;
}

export function validWalkerMotion({ position, body: { velocity }, lastValid }: WalkerState): WalkerMotion {
  return {
    position: validPosition(position, lastValid.position),
    velocity: isVectorWithin(velocity, MAX_SPEED) ? velocity : lastValid.velocity,
  };
}

export function validAeroplaneMotion({
  position,
  heading,
  pitch,
  bank,
  speed,
  lastValid,
}: AeroplaneState): AeroplaneMotion {
  return {
    position: validPosition(position, lastValid.position),
    heading: isWithin(heading, MAX_ANGLE) ? heading : lastValid.heading,
    pitch: isWithin(pitch, MAX_ANGLE) ? pitch : lastValid.pitch,
    bank: isWithin(bank, MAX_ANGLE) ? bank : lastValid.bank,
    speed: isWithin(speed, MAX_SPEED) ? speed : lastValid.speed,
  };
}

export function validPosition(position: Vector, fallback: Vector): Vector {
  return isVectorWithin(position, MAX_COORDINATE) ? position : fallback;
}

function copyToBoth({ x, y, z }: Vector, live: Vector, lastValid: Vector): void {
  setVector(live, x, y, z);
  setVector(lastValid, x, y, z);
}
