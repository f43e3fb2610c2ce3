import type { Entity } from "../../core/entities.js";
import { between } from "../../core/random.js";
import type { FaunaWorld } from "../world.js";

/** Switches an animal to an activity, such as `FLEEING`, which times out after `timeout` seconds. */
export function startActivity(
  { components: { Mind } }: FaunaWorld,
  animal: Entity,
  activity: number,
  timeout = 0,
): void {
  Mind.activity[animal] = activity;
  Mind.patience[animal] = timeout;
}

/** A random length of time, within 60% of `mean`. */
export function randomDuration(world: FaunaWorld, mean: number): number {
  return mean * between(world.fauna.random.steering, 0.4, 1.6);
}
