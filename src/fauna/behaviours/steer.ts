import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, lerp } from "../../core/maths.js";
import { orbit } from "../../steering/index.js";
import type { FaunaWorld } from "../world.js";

// Steps that behaviours share. They act on `world.fauna.steering`, which holds the animal being steered and the force
// that the running behaviour gives. A behaviour returns an urgency, from 0 to 1, which scales its weight.

/** Hashed with an animal's id, to give it a fixed random radius of orbit. */
const RADIUS_HASH_KEY = 0;

/** The horizontal distance to a point from the animal that is being steered. */
export function distanceTo({ fauna: { steering } }: FaunaWorld, { x, z }: Vector): number {
  return length2(x - steering.agent.position.x, z - steering.agent.position.z);
}

/** Sets the behaviour's force to reach a velocity. Returns an urgency of 1, for the behaviour to return. */
export function steerToVelocity({ fauna: { steering } }: FaunaWorld, x: number, y: number, z: number): number {
  const { velocity } = steering.agent;
  setVector(steering.force, x - velocity.x, y - velocity.y, z - velocity.z);
  return 1;
}

/** Sets the behaviour's force to go toward a point at `speed`, and upward at `climb`. Returns an urgency of 1. */
export function steerToward(world: FaunaWorld, to: Vector, speed: number, climb = 0): number {
  const { x, z } = world.fauna.steering.agent.position;
  const scale = speed / (distanceTo(world, to) || 1);
  return steerToVelocity(world, scale * (to.x - x), climb, scale * (to.z - z));
}

/**
 * Sets the behaviour's force to orbit `world.fauna.steering.orbit.centre`. A group circles in one direction, each
 * member at a radius of its own.
 */
export function steerInOrbit(world: FaunaWorld, animal: Entity, radius: number): void {
  const { Identity, Mind } = world.components;
  const { steering } = world.fauna;
  steering.orbit.radius = radius * lerp(0.65, 1.35, randomAt(RADIUS_HASH_KEY, Identity.id[animal], 0));
  steering.orbit.clockwise = Identity.id[Mind.leader[animal]] % 2 === 0;
  orbit(steering.agent, steering.orbit, steering.force);
}
