import type { Entity } from "../../core/entities.js";
import type { Rule } from "../rule-schema.js";
import type { FaunaWorld } from "../world.js";

/**
 * Carries out one of a species' behaviours. It writes a force into `world.fauna.thought.force`, and
 * returns how pressing that is, from 0 to 1. At 0 the force is not read.
 */
export type Urge<Kind extends Rule = Rule> = (world: FaunaWorld, animal: Entity, rule: Kind) => number;
