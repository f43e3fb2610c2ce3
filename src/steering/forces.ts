import { setVector, type Vector } from "../core/geometry.js";
import type { Agent } from "./agent.js";

/** An agent that `integrate` can move. */
export interface Vehicle extends Agent {
  /** The vehicle reaches its desired velocity in about this many seconds, so a lighter one is more responsive. */
  readonly mass: number;
  readonly maxForce: number;
}

/** Adds a weighted force to a running total. */
export function addForce(total: Vector, force: Vector, weight: number): Vector {
  return setVector(total, total.x + force.x * weight, total.y + force.y * weight, total.z + force.z * weight);
}

/** Shortens a vector, in place, if it is longer than `maxLength`. */
export function limit(vector: Vector, maxLength: number): Vector {
  const scale = limitScale(vector.x, vector.y, vector.z, maxLength);
  return setVector(vector, vector.x * scale, vector.y * scale, vector.z * scale);
}

/** Moves a vehicle by one step of semi-implicit Euler integration, within its `maxForce` and `maxSpeed`. */
export function integrate(vehicle: Vehicle, force: Vector, seconds: number): void {
  addForce(vehicle.velocity, force, (limitScale(force.x, force.y, force.z, vehicle.maxForce) * seconds) / vehicle.mass);
  limit(vehicle.velocity, vehicle.maxSpeed);
  addForce(vehicle.position, vehicle.velocity, seconds);
}

/** The factor, at most 1, that scales a vector to be no longer than `maxLength`. */
export function limitScale(x: number, y: number, z: number, maxLength: number): number {
  const squaredLength = x * x + y * y + z * z;
  return squaredLength > maxLength * maxLength ? maxLength / Math.sqrt(squaredLength) : 1;
}
