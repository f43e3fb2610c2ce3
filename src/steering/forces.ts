import { setVector, type Vector } from "../core/geometry.js";
import type { Agent } from "./agent.js";

/** An agent that `integrate` can move. */
export interface Vehicle extends Agent {
  /** The lighter it is, the sooner it reaches the velocity it wants: in about this many seconds. */
  readonly mass: number;
  readonly maxForce: number;
}

/** Adds a weighted force to a running total. */
export function addForce(total: Vector, force: Vector, weight: number): Vector {
  return setVector(total, total.x + force.x * weight, total.y + force.y * weight, total.z + force.z * weight);
}

/** Shortens a vector, in place, if it is longer than `most`. */
export function limit(vector: Vector, most: number): Vector {
  const scale = shareWithin(vector.x, vector.y, vector.z, most);
  return setVector(vector, vector.x * scale, vector.y * scale, vector.z * scale);
}

/** Applies a force for some seconds, within the vehicle's limits, and moves it. */
export function integrate(vehicle: Vehicle, force: Vector, seconds: number): void {
  addForce(
    vehicle.velocity,
    force,
    (shareWithin(force.x, force.y, force.z, vehicle.maxForce) * seconds) / vehicle.mass,
  );
  limit(vehicle.velocity, vehicle.maxSpeed);
  addForce(vehicle.position, vehicle.velocity, seconds);
}

/** What a vector must be multiplied by to be no longer than `most`. */
export function shareWithin(x: number, y: number, z: number, most: number): number {
  const square = x * x + y * y + z * z;
  return square > most * most ? most / Math.sqrt(square) : 1;
}
