import type { Entity } from "../core/entities.js";
import { createVector, setVector, type Vector } from "../core/geometry.js";
import type { CoreWorld } from "../core/world.js";
import type { Mover } from "../steering/index.js";

/** A component that holds a point for each entity, as arrays of x, y and z. */
type PointComponent = CoreWorld["components"]["Position"];

/** Copies an entity's point from a component into `out`. */
export function readPoint({ x, y, z }: PointComponent, entity: Entity, out: Vector): Vector {
  return setVector(out, x[entity], y[entity], z[entity]);
}

/** Stores a point in an entity's component. */
export function writePoint(component: PointComponent, entity: Entity, { x, y, z }: Vector): void {
  component.x[entity] = x;
  component.y[entity] = y;
  component.z[entity] = z;
}

/** A position and a velocity, both zero, for `readMover` to fill. */
export function createMover(): Mover {
  return { position: createVector(), velocity: createVector() };
}

/** Copies an entity's `Position` and `Velocity` into the plain object that steering behaviours take. */
export function readMover(world: CoreWorld, entity: Entity, out: Mover): void {
  const { Position, Velocity } = world.components;
  readPoint(Position, entity, out.position);
  setVector(out.velocity, Velocity.x[entity], Velocity.y[entity], Velocity.z[entity]);
}
