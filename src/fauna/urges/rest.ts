import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { surfaceAt } from "../../core/surroundings.js";
import { LANDING, RESTING, ROAMING } from "../activities.js";
import type { RuleOf } from "../rule-schema.js";
import { readPlace, writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { about, begin, distanceTo, headFor, wishFor } from "./activity.js";
import { nearestVisitor } from "./visitors.js";

const PERCHES_TRIED = 6;
const STEEPEST_PERCH = 0.45;
/** Metres forward for each metre down. */
const GLIDE = 3;
const GLIDE_PROBES = 6;
const SECONDS_BETWEEN_SEARCHES = 3;
const SECONDS_TO_LAND = 25;
/** It brakes so as to be this many seconds from its perch. */
const BRAKING_SECONDS = 1.2;

/** Glides down to open ground or, failing that, to the water, and sits there until it is rested or disturbed. */
export function rest(world: FaunaWorld, animal: Entity, rule: RuleOf<"rest">): number {
  const { Aim, Mind } = world.components;
  const { agent, target, seconds } = world.fauna.thought;
  Mind.untilRest[animal] -= seconds;
  if (Mind.activity[animal] === ROAMING && Mind.untilRest[animal] <= 0) choosePerch(world, animal);
  const activity = Mind.activity[animal];
  if (activity !== LANDING && activity !== RESTING) return 0;
  if (Mind.patience[animal] <= 0 || nearestVisitor(world, agent.position, rule.notice)) {
    begin(world, animal, ROAMING);
    Mind.untilRest[animal] = about(world, rule.every);
    return 0;
  }
  if (activity === RESTING) return wishFor(world, 0, 0, 0);

  const distance = distanceTo(world, readPlace(Aim, animal, target));
  const height = agent.position.y - target.y;
  if (distance < 1.5 && world.components.Animal.posture[animal] > 0)
    begin(world, animal, RESTING, about(world, rule.lasting));
  const speed = Math.min(rule.speed, distance / BRAKING_SECONDS);
  return headFor(world, target, speed, -clamp((height * speed) / (distance + 0.3) + 0.15, 0.5, rule.speed));
}

function choosePerch(world: FaunaWorld, animal: Entity): void {
  const { Aim, Animal, Mind } = world.components;
  const { ground } = world;
  const { agent, target } = world.fauna.thought;
  const { x, y, z } = agent.position;
  const random = world.fauna.random.steering;
  Mind.untilRest[animal] = SECONDS_BETWEEN_SEARCHES;
  for (let tries = 0; tries < PERCHES_TRIED; tries++) {
    const heading = Animal.heading[animal] + between(random, -0.9, 0.9);
    const distance = 12 + GLIDE * Math.min(30, y - surfaceAt(ground, x, z)) * between(random, 0.6, 1.4);
    setVector(target, x + distance * sin(heading), 0, z + distance * cos(heading));
    if (!ground.isLoaded(target.x, target.z)) continue;
    target.y = surfaceAt(ground, target.x, target.z);
    const isWet = ground.waterAt(target.x, target.z) > 0;
    if (isWet ? tries < PERCHES_TRIED - 1 : ground.slopeAt(target.x, target.z) > STEEPEST_PERCH) continue;
    if (target.y > y - 2 || !isGlideClear(world, agent.position, target)) continue;
    writePlace(Aim, animal, target);
    begin(world, animal, LANDING, SECONDS_TO_LAND);
    return;
  }
}

function isGlideClear({ fauna: { senses } }: FaunaWorld, from: Vector, to: Vector): boolean {
  for (let probe = 0; probe < GLIDE_PROBES; probe++) {
    // More closely toward the end, where it is low.
    const left = (probe * probe + probe) / (GLIDE_PROBES * GLIDE_PROBES);
    const top = senses.skyline.heightAt(to.x + (from.x - to.x) * left, to.z + (from.z - to.z) * left);
    if (top > to.y + (from.y - to.y) * left + 0.01) return false;
  }
  return true;
}
