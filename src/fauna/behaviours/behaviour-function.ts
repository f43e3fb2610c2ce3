import type { Entity } from "../../core/entities.js";
import type { Rule } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";

/**
 * Runs one steering behaviour for one animal. `rule` holds the species' settings for it. It writes a force to
 * `world.fauna.steering.force`, and returns an urgency from 0 to 1, which multiplies the rule's weight. At 0 the force
 * is not read.
 */
export type BehaviourFunction<Settings extends Rule = Rule> = (
  world: FaunaWorld,
  animal: Entity,
  rule: Settings,
) => number;
