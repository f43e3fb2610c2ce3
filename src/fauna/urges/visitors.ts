import type { Entity } from "../../core/entities.js";
import { distanceBetween, setVector, type Vector } from "../../core/geometry.js";
import { length2, smoothstep } from "../../core/maths.js";
import { flee } from "../../steering/index.js";
import type { RuleOf } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { circle } from "./roaming.js";

const ALARM_SECONDS = 3;
/** Fleeing is mostly sideways, so that an animal gets away from under or over a visitor. */
const VERTICAL_SHARE = 0.2;

export function shy(world: FaunaWorld, animal: Entity, { radius }: RuleOf<"shy">): number {
  const { agent, target, force } = world.fauna.thought;
  const { position } = agent;
  const visitor = nearestVisitor(world, position, radius);
  if (!visitor) return 0;
  world.components.Mind.alarm[animal] = ALARM_SECONDS;
  setVector(target, visitor.x, position.y + (visitor.y - position.y) * VERTICAL_SHARE, visitor.z);
  flee(agent, target, force);
  return smoothstep(radius, radius / 2, distanceBetween(position, visitor));
}

/** Circles over a visitor who has come close, until outrun or led too far from home. */
export function escort(world: FaunaWorld, animal: Entity, rule: RuleOf<"escort">): number {
  const { Home, Mind } = world.components;
  const { agent, orbit } = world.fauna.thought;
  const visitor = nearestVisitor(world, agent.position, Mind.escorting[animal] ? rule.lose : rule.notice);
  const follows = visitor && length2(visitor.x - Home.x[animal], visitor.z - Home.z[animal]) < rule.range;
  Mind.escorting[animal] = follows ? 1 : 0;
  if (!follows) return 0;
  setVector(orbit.centre, visitor.x, visitor.y + rule.height, visitor.z);
  // One that has fallen behind hurries, or a running visitor would lose it at once.
  agent.maxSpeed *= 1 + smoothstep(rule.notice / 2, rule.lose, distanceBetween(agent.position, visitor));
  circle(world, animal, rule.radius);
  return 1;
}

function nearestVisitor({ visitors }: FaunaWorld, position: Vector, within: number): Vector | undefined {
  let nearest: Vector | undefined;
  let least = within;
  for (let index = 0; index < visitors.length; index++) {
    const distance = distanceBetween(position, visitors[index]);
    if (distance < least) {
      nearest = visitors[index];
      least = distance;
    }
  }
  return nearest;
}
