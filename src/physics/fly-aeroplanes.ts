import { createVector, setVector } from "../core/geometry.js";
import { clamp, lerp, wrapAngle } from "../core/maths.js";
import { atan2, cos, sin, tan } from "../core/portable-maths.js";
import { type Ground, surfaceAt } from "../core/surroundings.js";
import { GRAVITY } from "../core/world.js";
import { type Aeroplane, CRUISING_SPEED } from "./aeroplane.js";
import type { PhysicsWorld } from "./world.js";

const MAX_BANK = 0.9;
const MAX_PITCH = 0.6;
const THROTTLE_RANGE = 16;
const SLOWEST = 12;
/** Turns are this much tighter than a real aeroplane's, because an island is small. */
const AGILITY = 1.8;
const CLEARANCE = 1.5;
const CEILING = 3000;

export function flyAeroplanes(world: PhysicsWorld): void {
  for (const aeroplane of world.aeroplanes) {
    answerControls(aeroplane, world.clock.delta);
    travel(world, aeroplane);
    bounceOffGround(world.ground, aeroplane);
  }
}

function answerControls(aeroplane: Aeroplane, seconds: number): void {
  const control = (value: number): number => clamp(value, -1, 1) || 0;
  const { input } = aeroplane;
  const pitch = Math.min(control(input.pitch), (CEILING - aeroplane.position.y) / 100);
  aeroplane.bank = lerp(aeroplane.bank, MAX_BANK * control(input.roll), 2.5 * seconds);
  aeroplane.pitch = lerp(aeroplane.pitch, MAX_PITCH * Math.max(-1, pitch), 1.3 * seconds);
  const thrust = 0.6 * (CRUISING_SPEED + THROTTLE_RANGE * control(input.throttle) - aeroplane.speed);
  aeroplane.speed = Math.max(SLOWEST, aeroplane.speed + (thrust - GRAVITY * sin(aeroplane.pitch)) * seconds);
  const turn = (AGILITY * GRAVITY * tan(aeroplane.bank)) / Math.max(CRUISING_SPEED, aeroplane.speed);
  aeroplane.heading = wrapAngle(aeroplane.heading + turn * seconds);
}

function travel({ air, ground, clock }: PhysicsWorld, aeroplane: Aeroplane): void {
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
  if (position.y >= floor + CLEARANCE) return;
  const rise = surfaceAt(ground, position.x + 8 * sin(heading), position.z + 8 * cos(heading)) - floor;
  position.y = floor + CLEARANCE;
  aeroplane.pitch = lerp(aeroplane.pitch, Math.max(0, atan2(rise, 8)) + 0.4, 0.25);
  aeroplane.speed = lerp(aeroplane.speed, SLOWEST, 0.06);
}
