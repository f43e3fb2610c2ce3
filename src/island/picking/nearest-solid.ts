import type { Vector } from "../../core/geometry.js";
import { length3 } from "../../core/maths.js";
import { pointAlong, type Ray } from "../../terrain/raycast.js";
import type { PickHit } from "./hit.js";

/**
 * A solid of revolution round an upright axis. At a share `s` of its height, its radius squared is
 * `radius² × (a s² + b s + c)`. One quadratic so gives a cylinder, a cone, a sphere and an ellipsoid.
 */
export interface Profile {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export const CYLINDER: Profile = { a: 0, b: 0, c: 1 };
export const CONE: Profile = { a: 1, b: -2, c: 1 };
export const ELLIPSOID: Profile = { a: -4, b: 4, c: 0 };

/** Finds which of some solids a ray enters first. A ray that starts inside one does not hit it. */
export class NearestSolid {
  readonly ray: Ray;
  readonly ignoredIds: readonly number[];
  /** How far along the ray is still worth searching. */
  distance: number;
  hit: PickHit | undefined;
  private normal: Vector = { x: 0, y: 1, z: 0 };

  constructor(ray: Ray, distance: number, ignoredIds: readonly number[]) {
    this.ray = ray;
    this.distance = distance;
    this.ignoredIds = ignoredIds;
  }

  /** A quick test that rules out what is well to one side of the ray. */
  passesWithin(x: number, z: number, radius: number): boolean {
    const { origin, direction } = this.ray;
    return Math.abs((x - origin.x) * direction.z - (z - origin.z) * direction.x) <= radius;
  }

  /** Returns whether the ray enters this solid before any other so far. If so, call `record`. */
  enters({ a, b, c }: Profile, x: number, foot: number, z: number, radius: number, height: number): boolean {
    const { origin, direction } = this.ray;
    // In the solid's own units, where its radius and its height are 1.
    const ox = (origin.x - x) / radius;
    const oy = (origin.y - foot) / height;
    const oz = (origin.z - z) / radius;
    const dx = direction.x / radius;
    const dy = direction.y / height;
    const dz = direction.z / radius;
    // The ray is inside the side where (square t + 2 half) t + constant < 0.
    const square = dx * dx + dz * dz - a * dy * dy;
    const half = ox * dx + oz * dz - (a * oy + b / 2) * dy;
    const constant = ox * ox + oz * oz - ((a * oy + b) * oy + c);
    const discriminant = half * half - square * constant;
    if (discriminant < 0) return false;

    // This root is where it goes in. The form stays exact where `square` is 0, as for a ray along a cone's side.
    const root = Math.sqrt(discriminant);
    const atSide = half < 0 ? constant / (root - half) : -(half + root) / square;
    const share = oy + atSide * dy;
    if (atSide >= 0 && atSide < this.distance && share >= 0 && share <= 1) {
      this.distance = atSide;
      const rise = -(a * share + b / 2) / height;
      this.normal = unit((ox + atSide * dx) / radius, rise, (oz + atSide * dz) / radius);
      return true;
    }
    const atEnd = ((dy > 0 ? 0 : 1) - oy) / dy;
    if (!(atEnd >= 0 && atEnd < this.distance && (square * atEnd + 2 * half) * atEnd + constant <= 0)) return false;
    this.distance = atEnd;
    this.normal = { x: 0, y: dy > 0 ? -1 : 1, z: 0 };
    return true;
  }

  /** Says what the last solid that was entered belongs to. */
  record(subject: Pick<PickHit, "kind" | "id" | "species">): void {
    this.hit = { ...subject, ...pointAlong(this.ray, this.distance), distance: this.distance, normal: this.normal };
  }
}

/** A cone's tip has no normal of its own. */
function unit(x: number, y: number, z: number): Vector {
  const length = length3(x, y, z);
  return length > 0 ? { x: x / length, y: y / length, z: z / length } : { x: 0, y: 1, z: 0 };
}
