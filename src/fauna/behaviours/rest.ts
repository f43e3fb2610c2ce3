import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { surfaceAt } from "../../core/surroundings.js";
import { LANDING, RESTING, ROAMING } from "../activities.js";
import { readPoint, writePoint } from "../component-vectors.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { randomDuration, startActivity } from "./activity.js";
import { distanceTo, steerToVelocity, steerToward } from "./steer.js";
import { nearestVisitor } from "./visitors.js";

const MAX_LANDING_TRIES = 6;
/** Rise over run. */
const MAX_LANDING_SLOPE = 0.45;
/** Metres forward for each metre down. */
const GLIDE_RATIO = 3;
const GLIDE_PROBES = 6;
const SECONDS_BETWEEN_SEARCHES = 3;
const SECONDS_TO_LAND = 25;
/** A landing bird slows down so as to stay this many seconds from its landing spot. */
const BRAKING_SECONDS = 1.2;

/**
 * A bird glides down to open ground or, failing that, to the water, and sits there until it is rested or a player comes
 * within `notice` metres. `Aim` is the landing spot. `Mind.untilRest` counts down to the next landing, and
 * `Mind.patience` to the take-off. On average they start at the rule's `every` and `lasting` seconds. Returns the
 * urgency, which scales this behaviour's weight: 1 while landing or resting, or 0.
 */
export function rest(world: FaunaWorld, animal: Entity, rule: RuleOf<"rest">): number {
  const { Aim, Mind } = world.components;
  const { agent, target, seconds } = world.fauna.steering;
  Mind.untilRest[animal] -= seconds;
  if (Mind.activity[animal] === ROAMING && Mind.untilRest[animal] <= 0) chooseLandingSpot(world, animal);
  const activity = Mind.activity[animal];
  if (activity !== LANDING && activity !== RESTING) return 0;
  if (Mind.patience[animal] <= 0 || nearestVisitor(world, agent.position, rule.notice)) {
    startActivity(world, animal, ROAMING);
    Mind.untilRest[animal] = randomDuration(world, rule.every);
    return 0;
  }
  if (activity === RESTING) return steerToVelocity(world, 0, 0, 0);

  const distance = distanceTo(world, readPoint(Aim, animal, target));
  const height = agent.position.y - target.y;
  // The posture rises above 0 once the bird has touched down and begun to fold its wings.
  if (distance < 1.5 && world.components.Animal.posture[animal] > 0)
    startActivity(world, animal, RESTING, randomDuration(world, rule.lasting));
  const speed = Math.min(rule.speed, distance / BRAKING_SECONDS);
  return steerToward(world, target, speed, -clamp((height * speed) / (distance + 0.3) + 0.15, 0.5, rule.speed));
}

/** Tries random spots ahead, and starts to land on the first that will do. Only the last try may be on water. */
function chooseLandingSpot(world: FaunaWorld, animal: Entity): void {
  const { Aim, Animal, Mind } = world.components;
  const { ground } = world;
  const { agent, target } = world.fauna.steering;
  const { x, y, z } = agent.position;
  const random = world.fauna.random.steering;
  Mind.untilRest[animal] = SECONDS_BETWEEN_SEARCHES;
  for (let tries = 0; tries < MAX_LANDING_TRIES; tries++) {
    const heading = Animal.heading[animal] + between(random, -0.9, 0.9);
    const distance = 12 + GLIDE_RATIO * Math.min(30, y - surfaceAt(ground, x, z)) * between(random, 0.6, 1.4);
    setVector(target, x + distance * sin(heading), 0, z + distance * cos(heading));
    if (!ground.isLoaded(target.x, target.z)) continue;
    target.y = surfaceAt(ground, target.x, target.z);
    const isWet = ground.waterAt(target.x, target.z) > 0;
    if (isWet ? tries < MAX_LANDING_TRIES - 1 : ground.slopeAt(target.x, target.z) > MAX_LANDING_SLOPE) continue;
    if (target.y > y - 2 || !isGlideClear(world, agent.position, target)) continue;
    writePoint(Aim, animal, target);
    startActivity(world, animal, LANDING, SECONDS_TO_LAND);
    return;
  }
}

/** Whether a straight glide stays above the ground and the treetops. */
function isGlideClear({ fauna: { sensor } }: FaunaWorld, from: Vector, to: Vector): boolean {
  for (let probe = 0; probe < GLIDE_PROBES; probe++) {
    // The probes are closer together near the landing spot, where the glide is low.
    const t = (probe * probe + probe) / (GLIDE_PROBES * GLIDE_PROBES);
    const top = sensor.skyline.heightAt(to.x + (from.x - to.x) * t, to.z + (from.z - to.z) * t);
    if (top > to.y + (from.y - to.y) * t + 0.01) return false;
  }
  return true;
}
