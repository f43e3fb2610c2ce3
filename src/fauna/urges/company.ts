import type { Entity } from "../../core/entities.js";
import { length2, smoothstep } from "../../core/maths.js";
import { alignment, type Behaviour, cohesion, type Flock, followLeader, separation } from "../../steering/index.js";
import type { RuleOf } from "../rule-schema.js";
import { readMover } from "../thought.js";
import type { FaunaWorld } from "../world.js";

/** A follower hurries at its top speed from this many times its distance behind. A gentle pull keeps a group loose. */
const SLOWING_SPAN = 4;

export function keepApart(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"separation">): number {
  return heedNeighbours(world, separation, radius);
}

export function keepInLine(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"alignment">): number {
  return heedNeighbours(world, alignment, radius);
}

export function keepTogether(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"cohesion">): number {
  return heedNeighbours(world, cohesion, radius);
}

export function followTheLeader(world: FaunaWorld, animal: Entity, rule: RuleOf<"follow-leader">): number {
  const { agent, following, force } = world.fauna.thought;
  readMover(world, world.components.Mind.leader[animal], following.leader);
  following.behind = rule.behind;
  following.slowingRadius = SLOWING_SPAN * rule.behind;
  followLeader(agent, following, force);
  if (rule.slack === 0) return 1;
  const { x, z } = following.leader.position;
  return smoothstep(rule.slack / 3, rule.slack, length2(x - agent.position.x, z - agent.position.z));
}

function heedNeighbours(world: FaunaWorld, behaviour: Behaviour<Flock>, radius: number): number {
  const { agent, flock, force } = world.fauna.thought;
  if (flock.count === 0) return 0;
  flock.radius = radius;
  behaviour(agent, flock, force);
  return 1;
}
