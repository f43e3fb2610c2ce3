import { setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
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
  const scale = shareWithin(vector, most);
  return setVector(vector, vector.x * scale, vector.y * scale, vector.z * scale);
}

/** Applies a force for some seconds, within the vehicle's limits, and moves it. */
export function integrate(vehicle: Vehicle, force: Vector, seconds: number): void {
  addForce(vehicle.velocity, force, (shareWithin(force, vehicle.maxForce) * seconds) / vehicle.mass);
  limit(vehicle.velocity, vehicle.maxSpeed);
  addForce(vehicle.position, vehicle.velocity, seconds);
}

function shareWithin({ x, y, z }: Vector, most: number): number {
  const length = length3(x, y, z);
  return length > most ? most / length : 1;
}
