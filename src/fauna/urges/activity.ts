import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import { between } from "../../core/random.js";
import type { FaunaWorld } from "../world.js";

/** Starts an activity, which the animal gives up after so many seconds. */
export function begin({ components: { Mind } }: FaunaWorld, animal: Entity, activity: number, patience = 0): void {
  Mind.activity[animal] = activity;
  Mind.patience[animal] = patience;
}

/** A length of time that is `mean` on average. */
export function about(world: FaunaWorld, mean: number): number {
  return mean * between(world.fauna.random.steering, 0.4, 1.6);
}

/** From the thinking animal to a point, on the map. */
export function distanceTo({ fauna: { thought } }: FaunaWorld, { x, z }: Vector): number {
  return length2(x - thought.agent.position.x, z - thought.agent.position.z);
}

/** Asks for a velocity outright. */
export function wishFor({ fauna: { thought } }: FaunaWorld, x: number, y: number, z: number): number {
  const { velocity } = thought.agent;
  setVector(thought.force, x - velocity.x, y - velocity.y, z - velocity.z);
  return 1;
}

/** Asks to go level toward a point at one speed, and up at another. */
export function headFor(world: FaunaWorld, to: Vector, speed: number, climb = 0): number {
  const { x, z } = world.fauna.thought.agent.position;
  const scale = speed / (distanceTo(world, to) || 1);
  return wishFor(world, scale * (to.x - x), climb, scale * (to.z - z));
}
