import { Body } from "cannon-es";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createVector } from "../core/geometry.js";
import { surfaceAt } from "../core/surroundings.js";
import { applyWindForce } from "../wind/drag.js";
import { isValidBody } from "./valid-values.js";
import type { PhysicsWorld } from "./world.js";

/** Has the wind push one of the game's bodies. `drag` is per second, and 0 turns it off. */
export function setWindDrag({ windDrags }: PhysicsWorld, body: Body, drag: number): void {
  if (typeof body?.applyForce !== "function")
    throw new SkerryError("invalid-argument", "setWindDrag: give a cannon-es body first, and then its drag.");
  requireInRange("setWindDrag", "drag", drag, 0, 1000);
  windDrags.set(body, drag);
}

/** Puts the wind's force on each body that the game has exposed to it. Under water there is none. */
export function applyWindDrag({ physics, windDrags, ground, air, clock }: PhysicsWorld): void {
  const wind = createVector();
  for (const body of physics.bodies) {
    const drag = windDrags.get(body);
    if (!drag || body.type !== Body.DYNAMIC || body.sleepState === Body.SLEEPING || !isValidBody(body)) continue;
    const { x, y, z } = body.position;
    const height = ground.isLoaded(x, z) ? y - surfaceAt(ground, x, z) : y;
    if (height >= 0) applyWindForce(body, air.windAt(x, z, height, wind), drag, physics.gravity, clock.delta);
  }
}
