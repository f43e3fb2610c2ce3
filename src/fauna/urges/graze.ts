import type { Entity } from "../../core/entities.js";
import { BROWSING, GRAZING, ROAMING } from "../activities.js";
import { kindOf } from "../kind-of.js";
import type { RuleOf } from "../rule-schema.js";
import { readPlace, writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { about, begin, distanceTo, headFor, wishFor } from "./activity.js";

/** Its muzzle reaches this many of its body's radii from its middle. */
const MUZZLE = 2.8;
const SECONDS_TO_REACH = 22;
const SECONDS_TO_EAT = 3;
const SAME_PLACE = 0.01;
/** A seed is in its gut for about this long. */
const CARRY_SECONDS = 120;

/** Feeds by turns with walking: on a sapling if one is near, and otherwise on the grass. It sows what it ate elsewhere. */
export function graze(world: FaunaWorld, animal: Entity, rule: RuleOf<"graze">): number {
  const { Mind } = world.components;
  const { seconds } = world.fauna.thought;
  passSeed(world, animal);
  if (Mind.activity[animal] === ROAMING) {
    Mind.untilMeal[animal] -= seconds;
    if (Mind.untilMeal[animal] <= 0) startMeal(world, animal, rule);
  }
  const activity = Mind.activity[animal];
  if (activity !== GRAZING && activity !== BROWSING) return 0;
  if (Mind.patience[animal] <= 0) return endMeal(world, animal, rule);
  return activity === BROWSING ? browse(world, animal, rule) : wishFor(world, 0, 0, 0);
}

function startMeal(world: FaunaWorld, animal: Entity, { notice, reach, lasting, every }: RuleOf<"graze">): void {
  const { Aim, Mind } = world.components;
  const { agent, target } = world.fauna.thought;
  const { x, z } = agent.position;
  if (world.forage.findSapling(x, z, notice, reach, target)) {
    writePlace(Aim, animal, target);
    begin(world, animal, BROWSING, SECONDS_TO_REACH);
  } else if (world.ground.soilAt(x, z) > 0) begin(world, animal, GRAZING, about(world, lasting));
  else return;
  Mind.untilMeal[animal] = about(world, every);
}

function browse(world: FaunaWorld, animal: Entity, { speed, reach }: RuleOf<"graze">): number {
  const { Aim, Mind } = world.components;
  const { thought } = world.fauna;
  const { radius } = kindOf(world, animal).species.body;
  const { x, z } = readPlace(Aim, animal, thought.target);
  if (!world.forage.findSapling(x, z, SAME_PLACE, reach, thought.target)) {
    // Another got there first, and this one is still hungry.
    Mind.untilMeal[animal] = 0;
    begin(world, animal, ROAMING);
    return 0;
  }
  const distance = distanceTo(world, thought.target);
  if (distance > MUZZLE * radius) {
    // Looking past the sapling, it would steer round its stem.
    thought.horizon = distance - 2 * radius;
    return headFor(world, thought.target, speed);
  }
  Mind.patience[animal] = Math.min(Mind.patience[animal], SECONDS_TO_EAT);
  return wishFor(world, 0, 0, 0);
}

function endMeal(world: FaunaWorld, animal: Entity, { notice, reach, every, lasting }: RuleOf<"graze">): number {
  const { Mind } = world.components;
  const { x, z } = world.fauna.thought.agent.position;
  const muzzle = (MUZZLE + 1) * kindOf(world, animal).species.body.radius;
  const wasBrowsing = Mind.activity[animal] === BROWSING;
  // One that could not get to its sapling walks on for longer, or it would try the same one for ever.
  if (!world.forage.eatSapling(x, z, muzzle, reach) && wasBrowsing) Mind.untilMeal[animal] += SECONDS_TO_REACH;
  if (Mind.seed[animal] === 0) {
    Mind.seed[animal] = world.forage.findSeed(x, z, notice, every + lasting) + 1;
    Mind.untilSown[animal] = about(world, CARRY_SECONDS);
  }
  begin(world, animal, ROAMING);
  return 0;
}

function passSeed(world: FaunaWorld, animal: Entity): void {
  const { Mind } = world.components;
  const { agent, seconds } = world.fauna.thought;
  if (Mind.seed[animal] === 0) return;
  Mind.untilSown[animal] -= seconds;
  if (Mind.untilSown[animal] > 0) return;
  world.forage.sow(Mind.seed[animal] - 1, agent.position.x, agent.position.z);
  Mind.seed[animal] = 0;
}
