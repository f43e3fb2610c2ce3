import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { between } from "../../core/random.js";
import type { RuleOf } from "../species-schema.js";
import { THOUGHT_SECONDS } from "../thought.js";
import type { FaunaWorld } from "../world.js";

/** Stands and feeds by turns with walking. A fright ends the meal. */
export function graze(world: FaunaWorld, animal: Entity, { grazeFor, walkFor }: RuleOf<"graze">): number {
  const { Mind } = world.components;
  const { thought, random } = world.fauna;
  Mind.mealTimer[animal] -= THOUGHT_SECONDS;
  if (Mind.alarm[animal] > 0) {
    Mind.feeding[animal] = 0;
  } else if (Mind.mealTimer[animal] <= 0) {
    Mind.feeding[animal] ^= 1;
    Mind.mealTimer[animal] = (Mind.feeding[animal] ? grazeFor : walkFor) * between(random.steering, 0.4, 1.6);
  }
  const { x, y, z } = thought.agent.velocity;
  setVector(thought.force, -x, -y, -z);
  return Mind.feeding[animal];
}
