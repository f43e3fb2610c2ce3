import type { Entity } from "../../core/entities.js";
import { length2, smoothstep } from "../../core/maths.js";
import { FLEEING, ROAMING } from "../activities.js";
import type { RuleOf } from "../rule-schema.js";
import { writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { begin, wishFor } from "./activity.js";

/** It stays uneasy for this long once the fire is out of range. */
const FRIGHT_SECONDS = 2;

/** Drops whatever it is doing, and heads away from all the flames near it, the nearest most. */
export function fleeFire(world: FaunaWorld, animal: Entity, { radius, speed }: RuleOf<"flee-fire">): number {
  const { Aim, Mind } = world.components;
  const { agent, target: away } = world.fauna.thought;
  const distance = world.fireSensor.escapeFrom(agent.position, radius, away);
  if (distance > radius) {
    if (Mind.activity[animal] === FLEEING && Mind.patience[animal] <= 0) begin(world, animal, ROAMING);
    return 0;
  }
  const scale = 1 / (length2(away.x, away.z) || 1);
  begin(world, animal, FLEEING, FRIGHT_SECONDS);
  const { x, y, z } = agent.position;
  // A shy animal flees from its aim too.
  writePlace(Aim, animal, { x: x - radius * scale * away.x, y, z: z - radius * scale * away.z });
  return (
    wishFor(world, speed * scale * away.x, 0, speed * scale * away.z) * smoothstep(1.2 * radius, radius / 2, distance)
  );
}
