import type { Entity } from "../../core/entities.js";
import { BROWSING, GRAZING, ROAMING } from "../activities.js";
import { readPoint, writePoint } from "../component-vectors.js";
import { populationOf } from "../population-of.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { randomDuration, startActivity } from "./activity.js";
import { distanceTo, steerToVelocity, steerToward } from "./steer.js";

/** How far an animal's mouth reaches from its centre, in body radii. */
const MOUTH_REACH_IN_RADII = 2.8;
/** An animal gives up on a sapling that it has not reached in this time. */
const SECONDS_TO_REACH = 22;
const SECONDS_TO_EAT = 3;
/** Metres. A search this small checks that the chosen sapling is still there. */
const SAME_SAPLING_RADIUS = 0.01;
/** The mean time between eating a seed and dropping it. */
const CARRY_SECONDS = 120;

/**
 * Alternates roaming with meals: browsing on a sapling if one is near, and otherwise grazing on grass. `Mind.untilMeal`
 * counts down to the next meal, and `Mind.patience` to the end of this one. On average they start at the rule's `every`
 * and `lasting` seconds. Seeds that the animal eats are sown elsewhere. Returns the urgency, which scales this
 * behaviour's weight: 1 during a meal, or 0.
 */
export function graze(world: FaunaWorld, animal: Entity, rule: RuleOf<"graze">): number {
  const { Mind } = world.components;
  const { seconds } = world.fauna.steering;
  dropSeedWhenDue(world, animal);
  if (Mind.activity[animal] === ROAMING) {
    Mind.untilMeal[animal] -= seconds;
    if (Mind.untilMeal[animal] <= 0) startMeal(world, animal, rule);
  }
  const activity = Mind.activity[animal];
  if (activity !== GRAZING && activity !== BROWSING) return 0;
  if (Mind.patience[animal] <= 0) return endMeal(world, animal, rule);
  return activity === BROWSING ? browse(world, animal, rule) : steerToVelocity(world, 0, 0, 0);
}

/** Goes for a sapling up to `reach` tall within `notice` metres, or else grazes if there is soil underfoot. */
function startMeal(world: FaunaWorld, animal: Entity, { notice, reach, lasting, every }: RuleOf<"graze">): void {
  const { Aim, Mind } = world.components;
  const { agent, target } = world.fauna.steering;
  const { x, z } = agent.position;
  if (world.forage.findSapling(x, z, notice, reach, target)) {
    writePoint(Aim, animal, target);
    startActivity(world, animal, BROWSING, SECONDS_TO_REACH);
  } else if (world.ground.soilAt(x, z) > 0) startActivity(world, animal, GRAZING, randomDuration(world, lasting));
  else return;
  Mind.untilMeal[animal] = randomDuration(world, every);
}

/** Walks to the chosen sapling, whose position is in `Aim`, and stands there to eat it. */
function browse(world: FaunaWorld, animal: Entity, { speed, reach }: RuleOf<"graze">): number {
  const { Aim, Mind } = world.components;
  const { steering } = world.fauna;
  const { radius } = populationOf(world, animal).species.body;
  const { x, z } = readPoint(Aim, animal, steering.target);
  if (!world.forage.findSapling(x, z, SAME_SAPLING_RADIUS, reach, steering.target)) {
    // Another animal got there first, and this one is still hungry.
    Mind.untilMeal[animal] = 0;
    startActivity(world, animal, ROAMING);
    return 0;
  }
  const distance = distanceTo(world, steering.target);
  if (distance > MOUTH_REACH_IN_RADII * radius) {
    // If obstacle avoidance looked as far as the sapling, the animal would steer round its stem.
    steering.maxLookAhead = distance - 2 * radius;
    return steerToward(world, steering.target, speed);
  }
  Mind.patience[animal] = Math.min(Mind.patience[animal], SECONDS_TO_EAT);
  return steerToVelocity(world, 0, 0, 0);
}

/** Eats a sapling if one is in reach, perhaps picks up a seed, and goes back to roaming. */
function endMeal(world: FaunaWorld, animal: Entity, { notice, reach, every, lasting }: RuleOf<"graze">): number {
  const { Mind } = world.components;
  const { x, z } = world.fauna.steering.agent.position;
  const mouthReach = (MOUTH_REACH_IN_RADII + 1) * populationOf(world, animal).species.body.radius;
  const wasBrowsing = Mind.activity[animal] === BROWSING;
  // An animal that could not get to its sapling roams for longer, or it would try the same one for ever.
  if (!world.forage.eatSapling(x, z, mouthReach, reach) && wasBrowsing) Mind.untilMeal[animal] += SECONDS_TO_REACH;
  if (Mind.seed[animal] === 0) {
    Mind.seed[animal] = world.forage.findSeed(x, z, notice, every + lasting) + 1;
    Mind.untilSown[animal] = randomDuration(world, CARRY_SECONDS);
  }
  startActivity(world, animal, ROAMING);
  return 0;
}

/** Sows the carried seed once its time is up. `Mind.seed` is the tree's species plus 1, or 0 for no seed. */
function dropSeedWhenDue(world: FaunaWorld, animal: Entity): void {
  const { Mind } = world.components;
  const { agent, seconds } = world.fauna.steering;
  if (Mind.seed[animal] === 0) return;
  Mind.untilSown[animal] -= seconds;
  if (Mind.untilSown[animal] > 0) return;
  world.forage.sow(Mind.seed[animal] - 1, agent.position.x, agent.position.z);
  Mind.seed[animal] = 0;
}
