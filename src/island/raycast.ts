import { requireFinite, requireInRange, requirePosition } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { castRay } from "../terrain/raycast.js";
import type { Terrain } from "../terrain/terrain.js";

export interface RayHit extends Vector {
  readonly distance: number;
  readonly normal: Vector;
}

/** Metres. */
const MAX_RAY_LENGTH = 100_000;

export function raycast(terrain: Terrain, origin: Vector, direction: Vector, maxDistance = 5000): RayHit | null {
  requirePosition("raycast origin", { x: origin?.x, y: origin?.y ?? Number.NaN, z: origin?.z });
  requireFinite("raycast direction", { x: direction?.x, y: direction?.y, z: direction?.z });
  requireInRange("raycast", "maxDistance", maxDistance, 0, Infinity);
  const length = length3(direction.x, direction.y, direction.z);
  if (length === 0) throw new SkerryError("invalid-argument", "raycast: the direction is zero. Give it a length.");
  // In an endless world a ray stops at the streaming distance, `reach`, or it would generate all the ground in its way.
  const { endless, reach } = terrain.plan.settings;
  const distance = castRay(terrain, origin, direction, Math.min(maxDistance, endless ? reach : MAX_RAY_LENGTH));
  if (distance === undefined) return null;
  const x = origin.x + (direction.x * distance) / length;
  const z = origin.z + (direction.z * distance) / length;
  return {
    x,
    y: origin.y + (direction.y * distance) / length,
    z,
    distance,
    normal: { ...terrain.normalAt(x, z, createVector()) },
  };
}
