import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { length2 } from "../../core/maths.js";
import { surfaceAt } from "../../core/surroundings.js";
import { pursue } from "../../steering/index.js";
import { DIVING, HUNTING, ROAMING } from "../activities.js";
import { readMover, readPoint, writePoint } from "../component-vectors.js";
import { NO_ANIMAL } from "../perception/animal-grid.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { randomDuration, startActivity } from "./activity.js";
import { distanceTo, steerInOrbit, steerToward } from "./steer.js";

const SECONDS_BETWEEN_SEARCHES = 4;
const SECONDS_BETWEEN_DIVES = 9;
const MAX_DIVE_SECONDS = 3;
/** A hunter keeps track of a school that has moved no more than this many metres since its last decision. */
const TRACKING_RADIUS = 20;
/**
 * A dive starts when the distance to the prey, divided by the height above it, is in this range, and the cosine of the
 * angle between the hunter's course and the prey is above `minCosine`.
 */
const DIVE_WINDOW = { minRatio: 0.7, maxRatio: 1.5, minCosine: 0.93 };

/**
 * Finds a school of prey, circles over it, and dives on it now and then. `Aim` holds the school's position, and
 * `Mind.patience` times the whole hunt. `Mind.untilMeal` counts down to the next search, the next dive or the end of a
 * dive. The rule's `every` is the mean time between hunts. Returns the urgency, which scales this behaviour's weight:
 * 1 during a hunt, or 0.
 */
export function hunt(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): number {
  const { Aim, Mind } = world.components;
  const { target, seconds, orbit } = world.fauna.steering;
  Mind.untilMeal[animal] -= seconds;
  if (Mind.activity[animal] === ROAMING && Mind.untilMeal[animal] <= 0) searchForPrey(world, animal, rule);
  const activity = Mind.activity[animal];
  if (activity !== HUNTING && activity !== DIVING) return 0;

  const isInSight = locateSchool(world, rule, readPoint(Aim, animal, target), TRACKING_RADIUS);
  if (isInSight) writePoint(Aim, animal, target);
  if (activity === DIVING) return dive(world, animal, rule);
  if (!isInSight || Mind.patience[animal] <= 0) {
    startActivity(world, animal, ROAMING);
    Mind.untilMeal[animal] = randomDuration(world, rule.every);
    return 0;
  }
  if (Mind.untilMeal[animal] <= 0 && shouldApproach(world, target, rule)) return approachSchool(world, animal, rule);
  setVector(orbit.centre, target.x, target.y + rule.height, target.z);
  steerInOrbit(world, animal, rule.radius);
  return 1;
}

/** Pursues the leader of the nearest group of prey, in air, in water or on land. Returns 1, or 0 if none is near. */
export function pursuePrey(world: FaunaWorld, _animal: Entity, { prey, notice }: RuleOf<"pursue">): number {
  const { agent, chase: quarry, force } = world.fauna.steering;
  const leader = world.fauna.populationsByName.get(prey)?.leaders?.nearest(agent.position, notice) ?? NO_ANIMAL;
  if (leader === NO_ANIMAL) return 0;
  readMover(world, leader, quarry.other);
  pursue(agent, quarry, force);
  return 1;
}

/** Starts a hunt if there is a school near the hunter's home. */
function searchForPrey(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): void {
  const { Aim, Home, Mind } = world.components;
  const { target } = world.fauna.steering;
  Mind.untilMeal[animal] = SECONDS_BETWEEN_SEARCHES;
  // Searching from the home sends a whole flock to the same school.
  // `notice` is the detection radius, and `lasting` the mean length of a hunt once the school is reached.
  if (!locateSchool(world, rule, readPoint(Home, animal, target), rule.notice)) return;
  writePoint(Aim, animal, target);
  startActivity(world, animal, HUNTING, randomDuration(world, rule.lasting) + distanceTo(world, target) / rule.speed);
}

/** Moves `position` to the surface above the nearest school, and returns whether there is one. */
function locateSchool(world: FaunaWorld, { prey }: RuleOf<"hunt">, position: Vector, maxDistance: number): boolean {
  const leader = world.fauna.populationsByName.get(prey)?.leaders?.nearest(position, maxDistance) ?? NO_ANIMAL;
  if (leader === NO_ANIMAL) return false;
  readPoint(world.components.Position, leader, position);
  position.y = surfaceAt(world.ground, position.x, position.z);
  return true;
}

/** Whether to leave the circle and fly at the school. Well inside it, a hunter goes on only if the school is ahead. */
function shouldApproach(world: FaunaWorld, school: Vector, { radius, height }: RuleOf<"hunt">): boolean {
  const distance = distanceTo(world, school);
  const isLowEnough = world.fauna.steering.agent.position.y - school.y < 2 * height;
  return isLowEnough && distance < 2 * radius && (distance > 0.6 * radius || cosineTo(world, school) > 0.5);
}

/** Flies at the school, and starts the dive once lined up. */
function approachSchool(world: FaunaWorld, animal: Entity, rule: RuleOf<"hunt">): number {
  const { Mind } = world.components;
  const { agent, target } = world.fauna.steering;
  const height = agent.position.y - target.y;
  const ratio = distanceTo(world, target) / height;
  if (ratio > DIVE_WINDOW.minRatio && ratio < DIVE_WINDOW.maxRatio && cosineTo(world, target) > DIVE_WINDOW.minCosine) {
    Mind.activity[animal] = DIVING;
    Mind.untilMeal[animal] = MAX_DIVE_SECONDS;
  }
  return steerToward(world, target, rule.speed, rule.height - height);
}

/** Dives until the timer runs out or the school is behind. The flight code zeroes the timer on hitting the surface. */
function dive(world: FaunaWorld, animal: Entity, { speed }: RuleOf<"hunt">): number {
  const { Mind } = world.components;
  const { agent, target } = world.fauna.steering;
  if (Mind.untilMeal[animal] > 0 && cosineTo(world, target) > -0.5) {
    const steepness = (agent.position.y - target.y + 0.5) / Math.max(0.5, distanceTo(world, target));
    return steerToward(world, target, 0.7 * speed, -speed * Math.max(0.5, steepness));
  }
  Mind.activity[animal] = HUNTING;
  Mind.untilMeal[animal] = randomDuration(world, SECONDS_BETWEEN_DIVES);
  return 0;
}

/** The cosine of the horizontal angle between the hunter's velocity and the direction to a point. */
function cosineTo(world: FaunaWorld, point: Vector): number {
  const { position, velocity } = world.fauna.steering.agent;
  const along = (point.x - position.x) * velocity.x + (point.z - position.z) * velocity.z;
  return along / (distanceTo(world, point) * length2(velocity.x, velocity.z) || 1);
}
