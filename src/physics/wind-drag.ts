import { Body } from "cannon-es";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createVector, type Vector } from "../core/geometry.js";
import { surfaceAt } from "../core/surroundings.js";
import { applyWindForce } from "../wind/drag.js";
import { isValidBody } from "./valid-values.js";
import type { PhysicsWorld } from "./world.js";

/** Per second. */
export const MAX_DRAG = 1000;

/** Has the wind push one of the game's bodies. `drag` is per second, and 0 turns it off. */
export function setWindDrag({ windDrags }: PhysicsWorld, body: Body, drag: number): void {
  if (typeof body?.applyForce !== "function")
    throw new SkerryError("invalid-argument", "setWindDrag: give a cannon-es body first, and then its drag.");
  requireInRange("setWindDrag", "drag", drag, 0, MAX_DRAG);
  windDrags.set(body, drag);
}

/** Writes the wind at a body's position, and returns whether there is any. Under water there is none. */
export function windOnBody({ ground, air }: PhysicsWorld, { x, y, z }: Vector, out: Vector): boolean {
  const height = ground.isLoaded(x, z) ? y - surfaceAt(ground, x, z) : y;
  if (height >= 0) air.windAt(x, z, height, out);
  return height >= 0;
}

/** Puts the wind's force on each body that the game has exposed to it. */
export function applyWindDrag(world: PhysicsWorld): void {
  const { physics, windDrags, clock } = world;
  const wind = createVector();
  for (const body of physics.bodies) {
    const drag = windDrags.get(body);
    if (!drag || body.type !== Body.DYNAMIC || body.sleepState === Body.SLEEPING || !isValidBody(body)) continue;
    if (windOnBody(world, body.position, wind)) applyWindForce(body, wind, drag, physics.gravity, clock.delta);
  }
}
