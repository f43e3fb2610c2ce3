import { requireFinite, requireInRange, requirePosition } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { castRay, pointAlong, type Ray } from "../terrain/raycast.js";
import type { Terrain } from "../terrain/terrain.js";

export interface RayHit extends Vector {
  readonly distance: number;
  readonly normal: Vector;
}

/** Metres. */
const MAX_RAY_LENGTH = 100_000;

export function raycast(terrain: Terrain, origin: Vector, direction: Vector, maxDistance?: number): RayHit | null {
  const ray = checkRay("raycast", terrain, origin, direction, maxDistance);
  const distance = castRay(terrain, ray);
  return distance === undefined ? null : hitOnGround(terrain, ray, distance);
}

export function checkRay(method: string, terrain: Terrain, origin: Vector, direction: Vector, maxDistance = 5000): Ray {
  requirePosition(`${method} origin`, { x: origin?.x, y: origin?.y ?? Number.NaN, z: origin?.z });
  requireFinite(`${method} direction`, { x: direction?.x, y: direction?.y, z: direction?.z });
  requireInRange(method, "maxDistance", maxDistance, 0, Infinity);
  const length = length3(direction.x, direction.y, direction.z);
  if (length === 0) throw new SkerryError("invalid-argument", `${method}: the direction is zero. Give it a length.`);
  // In an endless world a ray stops at the streaming distance, `reach`, or it would generate all the ground in its way.
  const { endless, reach } = terrain.plan.settings;
  return {
    origin: { x: origin.x, y: origin.y, z: origin.z },
    direction: { x: direction.x / length, y: direction.y / length, z: direction.z / length },
    length: Math.min(maxDistance, endless ? reach : MAX_RAY_LENGTH),
  };
}

export function hitOnGround(terrain: Terrain, ray: Ray, distance: number): RayHit {
  const { x, y, z } = pointAlong(ray, distance);
  return { x, y, z, distance, normal: { ...terrain.normalAt(x, z, createVector()) } };
}
