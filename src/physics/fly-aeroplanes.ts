import { createVector, setVector } from "../core/geometry.js";
import { clamp, lerp, wrapAngle } from "../core/maths.js";
import { atan2, cos, sin, tan } from "../core/portable-maths.js";
import { type Ground, surfaceAt } from "../core/surroundings.js";
import { GRAVITY } from "../core/world.js";
import { type Aeroplane, CRUISING_SPEED } from "./aeroplane.js";
import { repairAeroplane } from "./repair.js";
import { readAxis } from "./valid-values.js";
import type { PhysicsWorld } from "./world.js";

/** Radians. */
const MAX_BANK = 0.9;
const MAX_PITCH = 0.6;
/** Metres a second that full throttle adds to the cruising speed. */
const THROTTLE_RANGE = 16;
const MIN_SPEED = 12;
/** Turns are this much tighter than a real aeroplane's, because an island is small. */
const TURN_RATE_FACTOR = 1.8;
/** Metres. */
const GROUND_CLEARANCE = 1.5;
const SLOPE_LOOK_AHEAD = 8;
const MAX_ALTITUDE = 3000;

/** Moves each aeroplane by an arcade flight model. Aeroplanes are not cannon-es bodies, and hit only the ground. */
export function flyAeroplanes(world: PhysicsWorld): void {
  for (const aeroplane of world.aeroplanes) {
    applyControls(aeroplane, world.clock.delta);
    move(world, aeroplane);
    bounceOffGround(world.ground, aeroplane);
    repairAeroplane(aeroplane);
  }
}

function applyControls(aeroplane: Aeroplane, seconds: number): void {
  const control = (value: number): number => clamp(readAxis(value), -1, 1);
  const { input } = aeroplane;
  const pitch = Math.min(control(input.pitch), (MAX_ALTITUDE - aeroplane.position.y) / 100);
  aeroplane.bank = lerp(aeroplane.bank, MAX_BANK * control(input.roll), 2.5 * seconds);
  aeroplane.pitch = lerp(aeroplane.pitch, MAX_PITCH * Math.max(-1, pitch), 1.3 * seconds);
  const thrust = 0.6 * (CRUISING_SPEED + THROTTLE_RANGE * control(input.throttle) - aeroplane.speed);
  aeroplane.speed = Math.max(MIN_SPEED, aeroplane.speed + (thrust - GRAVITY * sin(aeroplane.pitch)) * seconds);
  // A coordinated turn: the rate is g · tan(bank) / speed.
  const turn = (TURN_RATE_FACTOR * GRAVITY * tan(aeroplane.bank)) / Math.max(CRUISING_SPEED, aeroplane.speed);
  aeroplane.heading = wrapAngle(aeroplane.heading + turn * seconds);
}

function move({ air, ground, clock }: PhysicsWorld, aeroplane: Aeroplane): void {
  const { position, heading, pitch, speed } = aeroplane;
  const { x, y, z } = position;
  const wind = air.windAt(x, z, y - surfaceAt(ground, x, z), createVector());
  setVector(aeroplane.previousPosition, x, y, z);
  position.x += (speed * cos(pitch) * sin(heading) + wind.x) * clock.delta;
  position.y += (speed * sin(pitch) + wind.y) * clock.delta;
  position.z += (speed * cos(pitch) * cos(heading) + wind.z) * clock.delta;
}

/** Hitting a hill costs speed and throws the nose up, and the flight goes on. */
function bounceOffGround(ground: Ground, aeroplane: Aeroplane): void {
  const { position, heading } = aeroplane;
  const floor = surfaceAt(ground, position.x, position.z);
  if (position.y >= floor + GROUND_CLEARANCE) return;
  const aheadX = position.x + SLOPE_LOOK_AHEAD * sin(heading);
  const aheadZ = position.z + SLOPE_LOOK_AHEAD * cos(heading);
  const rise = surfaceAt(ground, aheadX, aheadZ) - floor;
  position.y = floor + GROUND_CLEARANCE;
  aeroplane.pitch = lerp(aeroplane.pitch, Math.max(0, atan2(rise, SLOPE_LOOK_AHEAD)) + 0.4, 0.25);
  aeroplane.speed = lerp(aeroplane.speed, MIN_SPEED, 0.06);
}
