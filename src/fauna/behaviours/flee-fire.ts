import type { Entity } from "../../core/entities.js";
import { length2, smoothstep } from "../../core/maths.js";
import { FLEEING, ROAMING } from "../activities.js";
import { writePoint } from "../component-vectors.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { startActivity } from "./activity.js";
import { steerToVelocity } from "./steer.js";

/** An animal stays in the fleeing state for this long once the fire is out of range. `Mind.patience` counts it down. */
const FRIGHT_SECONDS = 2;

/**
 * Interrupts any activity, and steers away from all nearby fires, the nearest most. Returns the urgency, from 0 to 1,
 * which scales this behaviour's weight, and grows as the fire gets closer.
 */
export function fleeFire(world: FaunaWorld, animal: Entity, { radius, speed }: RuleOf<"flee-fire">): number {
  const { Aim, Mind } = world.components;
  const { agent, target: away } = world.fauna.steering;
  const distance = world.fireSensor.escapeFrom(agent.position, radius, away);
  if (distance > radius) {
    if (Mind.activity[animal] === FLEEING && Mind.patience[animal] <= 0) startActivity(world, animal, ROAMING);
    return 0;
  }
  const scale = 1 / (length2(away.x, away.z) || 1);
  startActivity(world, animal, FLEEING, FRIGHT_SECONDS);
  const { x, y, z } = agent.position;
  // `Aim` holds the position of the threat. Other behaviours flee from it too, so put it on the side of the fire.
  writePoint(Aim, animal, { x: x - radius * scale * away.x, y, z: z - radius * scale * away.z });
  return (
    steerToVelocity(world, speed * scale * away.x, 0, speed * scale * away.z) *
    smoothstep(1.2 * radius, radius / 2, distance)
  );
}
