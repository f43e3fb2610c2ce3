import type { Entity } from "../../core/entities.js";
import { distanceBetween, setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, smoothstep } from "../../core/maths.js";
import { flee } from "../../steering/index.js";
import { ESCORTING, FLEEING, HUNTING, ROAMING } from "../activities.js";
import { NOBODY } from "../landmarks.js";
import type { RuleOf } from "../rule-schema.js";
import { readPlace, writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { begin } from "./activity.js";
import { circle } from "./roaming.js";

/** It runs on for this long after the threat is out of range. */
const FRIGHT_SECONDS = 0.9;
/** Fleeing is mostly sideways, so that an animal gets away from under or over a threat. */
const VERTICAL_SHARE = 0.2;
/** Each sees the threat up to this share of its radius to one side, so that a group fans out. */
const FAN = 0.4;

/** Flees from visitors, and from the species that it fears. */
export function shy(world: FaunaWorld, animal: Entity, { radius, fears }: RuleOf<"shy">): number {
  const { Aim, Identity, Mind } = world.components;
  const { agent, target, force } = world.fauna.thought;
  const { position } = agent;
  const threat = nearestVisitor(world, position, radius) ?? nearestFeared(world, fears, radius);
  if (threat) {
    writePlace(Aim, animal, threat);
    begin(world, animal, FLEEING, FRIGHT_SECONDS);
  }
  if (Mind.activity[animal] !== FLEEING) return 0;
  if (Mind.patience[animal] <= 0) begin(world, animal, ROAMING);
  const distance = distanceBetween(position, readPlace(Aim, animal, target));
  const aside = FAN * Math.min(radius, 2 * distance) * (randomAt(3, Identity.id[animal], 0) - 0.5);
  const awayX = (position.x - target.x) / (distance || 1);
  const awayZ = (position.z - target.z) / (distance || 1);
  setVector(
    target,
    target.x + aside * awayZ,
    position.y + (target.y - position.y) * VERTICAL_SHARE,
    target.z - aside * awayX,
  );
  flee(agent, target, force);
  return smoothstep(1.5 * radius, radius / 2, distance);
}

/** Circles over a visitor who has come close, until outrun or led too far from home. */
export function escort(world: FaunaWorld, animal: Entity, rule: RuleOf<"escort">): number {
  const { Home, Mind } = world.components;
  const { agent, orbit } = world.fauna.thought;
  const activity = Mind.activity[animal];
  if (activity !== ROAMING && activity !== HUNTING && activity !== ESCORTING) return 0;
  const visitor = nearestVisitor(world, agent.position, activity === ESCORTING ? rule.lose : rule.notice);
  if (!visitor || length2(visitor.x - Home.x[animal], visitor.z - Home.z[animal]) >= rule.range) {
    if (activity === ESCORTING) begin(world, animal, ROAMING);
    return 0;
  }
  // One that is busy over a school goes on with it, for the visitor to see.
  if (activity === HUNTING) return 0;
  begin(world, animal, ESCORTING);
  setVector(orbit.centre, visitor.x, visitor.y + rule.height, visitor.z);
  // One that has fallen behind hurries, or a running visitor would lose it at once.
  agent.maxSpeed *= 1 + smoothstep(rule.notice / 2, rule.lose, distanceBetween(agent.position, visitor));
  circle(world, animal, rule.radius);
  return 1;
}

export function nearestVisitor({ visitors }: FaunaWorld, position: Vector, within: number): Vector | undefined {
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

function nearestFeared(world: FaunaWorld, fears: readonly string[], within: number): Vector | undefined {
  const { thought, kindNamed, scratch } = world.fauna;
  for (let index = 0; index < fears.length; index++) {
    const other = kindNamed.get(fears[index])?.threats?.nearest(thought.agent.position, within) ?? NOBODY;
    if (other === NOBODY) continue;
    if (distanceBetween(thought.agent.position, readPlace(world.components.Position, other, scratch)) < within)
      return scratch;
  }
  return undefined;
}
