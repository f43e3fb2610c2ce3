import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import { surfaceAt } from "../../core/surroundings.js";
import { pursue } from "../../steering/index.js";
import { DIVING, HUNTING, ROAMING } from "../activities.js";
import { NOBODY } from "../landmarks.js";
import type { RuleOf } from "../rule-schema.js";
import { readMover, readPlace, writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { about, begin, distanceTo, headFor } from "./activity.js";
import { circle } from "./roaming.js";

const SECONDS_BETWEEN_SEARCHES = 4;
const SECONDS_BETWEEN_DIVES = 9;
const LONGEST_DIVE = 3;
/** It keeps its eye on a school that has moved no further than this since its last thought. */
const TRACKING = 20;
/** It tips into a dive when its prey is this many heights ahead, and within this cosine of its course. */
const DIVE_FROM = { nearest: 0.7, furthest: 1.5, cosine: 0.93 };

/** Finds a school, circles over it, and dives on it now and then. During a hunt, `untilMeal` counts down to the next dive. */
export function hunt(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): number {
  const { Aim, Mind } = world.components;
  const { target, seconds, orbit } = world.fauna.thought;
  Mind.untilMeal[animal] -= seconds;
  if (Mind.activity[animal] === ROAMING && Mind.untilMeal[animal] <= 0) search(world, animal, rule);
  const activity = Mind.activity[animal];
  if (activity !== HUNTING && activity !== DIVING) return 0;

  const isInSight = sight(world, rule, readPlace(Aim, animal, target), TRACKING);
  if (isInSight) writePlace(Aim, animal, target);
  if (activity === DIVING) return dive(world, animal, rule);
  if (!isInSight || Mind.patience[animal] <= 0) {
    begin(world, animal, ROAMING);
    Mind.untilMeal[animal] = about(world, rule.every);
    return 0;
  }
  if (Mind.untilMeal[animal] <= 0 && isRunningIn(world, target, rule)) return runIn(world, animal, rule);
  setVector(orbit.centre, target.x, target.y + rule.height, target.z);
  circle(world, animal, rule.radius);
  return 1;
}

/** Goes after the nearest group of a species, on foot, fin or wing. */
export function chase(world: FaunaWorld, _animal: Entity, { prey, notice }: RuleOf<"pursue">): number {
  const { agent, chase: quarry, force } = world.fauna.thought;
  const leader = world.fauna.kindNamed.get(prey)?.leaders?.nearest(agent.position, notice) ?? NOBODY;
  if (leader === NOBODY) return 0;
  readMover(world, leader, quarry.other);
  pursue(agent, quarry, force);
  return 1;
}

function search(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): void {
  const { Aim, Home, Mind } = world.components;
  const { target } = world.fauna.thought;
  Mind.untilMeal[animal] = SECONDS_BETWEEN_SEARCHES;
  // From its home, so that a flock makes for the same school.
  if (!sight(world, rule, readPlace(Home, animal, target), rule.notice)) return;
  writePlace(Aim, animal, target);
  begin(world, animal, HUNTING, about(world, rule.lasting) + distanceTo(world, target) / rule.speed);
}

/** Moves `place` to the surface above the nearest school, and returns whether there is one. */
function sight(world: FaunaWorld, { prey }: RuleOf<"hunt">, place: Vector, within: number): boolean {
  const leader = world.fauna.kindNamed.get(prey)?.leaders?.nearest(place, within) ?? NOBODY;
  if (leader === NOBODY) return false;
  readPlace(world.components.Position, leader, place);
  place.y = surfaceAt(world.ground, place.x, place.z);
  return true;
}

/** It turns in from its circle, and once inside goes on only while the school is ahead. */
function isRunningIn(world: FaunaWorld, school: Vector, { radius, height }: RuleOf<"hunt">): boolean {
  const distance = distanceTo(world, school);
  const isLowEnough = world.fauna.thought.agent.position.y - school.y < 2 * height;
  return isLowEnough && distance < 2 * radius && (distance > 0.6 * radius || cosineTo(world, school) > 0.5);
}

function runIn(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): number {
  const { Mind } = world.components;
  const { agent, target } = world.fauna.thought;
  const height = agent.position.y - target.y;
  const heights = distanceTo(world, target) / height;
  if (heights > DIVE_FROM.nearest && heights < DIVE_FROM.furthest && cosineTo(world, target) > DIVE_FROM.cosine) {
    Mind.activity[animal] = DIVING;
    Mind.untilMeal[animal] = LONGEST_DIVE;
  }
  return headFor(world, target, rule.speed, rule.height - height);
}

/** `flying` sets the timer to 0 when it strikes the surface. */
function dive(world: FaunaWorld, animal: Entity, { speed }: RuleOf<"hunt">): number {
  const { Mind } = world.components;
  const { agent, target } = world.fauna.thought;
  if (Mind.untilMeal[animal] > 0 && cosineTo(world, target) > -0.5) {
    const steepness = (agent.position.y - target.y + 0.5) / Math.max(0.5, distanceTo(world, target));
    return headFor(world, target, 0.7 * speed, -speed * Math.max(0.5, steepness));
  }
  Mind.activity[animal] = HUNTING;
  Mind.untilMeal[animal] = about(world, SECONDS_BETWEEN_DIVES);
  return 0;
}

/** Between its course over the ground and the way to a point. */
function cosineTo(world: FaunaWorld, point: Vector): number {
  const { position, velocity } = world.fauna.thought.agent;
  const along = (point.x - position.x) * velocity.x + (point.z - position.z) * velocity.z;
  return along / (distanceTo(world, point) * length2(velocity.x, velocity.z) || 1);
}
