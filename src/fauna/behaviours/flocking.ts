import type { Entity } from "../../core/entities.js";
import { length2, smoothstep } from "../../core/maths.js";
import { alignment, type Behaviour, cohesion, type Flock, followLeader, separation } from "../../steering/index.js";
import { readMover } from "../component-vectors.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";

// The behaviours that keep a group together. Each writes a force to `world.fauna.steering.force`, and returns its
// urgency, from 0 to 1, which scales its weight.

/** A follower's slowing radius, as a multiple of its distance behind the leader. A gentle pull keeps a group loose. */
const SLOWING_RADIUS_FACTOR = 4;

export function separate(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"separation">): number {
  return applyFlockingRule(world, separation, radius);
}

export function align(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"alignment">): number {
  return applyFlockingRule(world, alignment, radius);
}

export function cohere(world: FaunaWorld, _animal: Entity, { radius }: RuleOf<"cohesion">): number {
  return applyFlockingRule(world, cohesion, radius);
}

/** Follows the group's leader. The urgency grows with the distance from it, and is full at `slack` metres. */
export function followGroupLeader(world: FaunaWorld, animal: Entity, rule: RuleOf<"follow-leader">): number {
  const { agent, following, force } = world.fauna.steering;
  readMover(world, world.components.Mind.leader[animal], following.leader);
  following.behind = rule.behind;
  following.slowingRadius = SLOWING_RADIUS_FACTOR * rule.behind;
  followLeader(agent, following, force);
  if (rule.slack === 0) return 1;
  const { x, z } = following.leader.position;
  return smoothstep(rule.slack / 3, rule.slack, length2(x - agent.position.x, z - agent.position.z));
}

/** Runs one of Reynolds' flocking rules. Returns its urgency: 1, or 0 for an animal with no neighbours. */
function applyFlockingRule(world: FaunaWorld, behaviour: Behaviour<Flock>, radius: number): number {
  const { agent, flock, force } = world.fauna.steering;
  if (flock.count === 0) return 0;
  flock.radius = radius;
  behaviour(agent, flock, force);
  return 1;
}
