import type { Vector } from "../core/geometry.js";

/** One behaviour's part of the change of velocity that an animal wants, in metres a second. */
export interface SteeringForce extends Readonly<Vector> {
  /** The behaviour's `kind`, a custom behaviour's name, or "avoid" for the avoidance of terrain and obstacles. */
  readonly behaviour: string;
}
