import type { Entity } from "../core/entities.js";
import { setVector } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import { atan2 } from "../core/portable-maths.js";
import { rangeForStep, STEP } from "../core/world.js";
import { addForce } from "../steering/index.js";
import { BROWSING, DIVING, LANDING, RESTING } from "./activities.js";
import type { BehaviourFunction } from "./behaviours/behaviour-function.js";
import { behaviourFor } from "./behaviours/behaviours.js";
import { readMover } from "./component-vectors.js";
import { stepsPerDecisionOf } from "./decision-rate.js";
import type { Locomotion } from "./locomotion/locomotion.js";
import { locomotionOf } from "./locomotion/locomotion-of.js";
import type { Population } from "./population.js";
import type { CompiledRule } from "./species/compile-rules.js";
import type { Species } from "./species/species-schema.js";
import type { SteeringForce } from "./steering-force.js";
import type { FaunaWorld } from "./world.js";

/** An animal that wants to go slower than this many metres a second stops. It would otherwise shuffle and spin. */
const MIN_DESIRED_SPEED = 0.15;
/** A dive is this many times as fast as an ordinary descent. */
const DIVE_SPEED_FACTOR = 2.5;

/**
 * Makes steering decisions: an animal blends its behaviours, avoids hazards, and writes the result to its `Intent`.
 * Decisions are time-sliced, so each step handles only a part of each population.
 */
export function steerAnimals(world: FaunaWorld): void {
  const { sensor, steering } = world.fauna;
  for (const population of world.fauna.populations) {
    const locomotion = locomotionOf(population.species.habitat);
    const behaviours = population.rules.map(behaviourFor);
    const steps = stepsPerDecisionOf(population);
    const { first, end } = rangeForStep(world.clock, population.members.length, steps);
    sensor.setSpecies(population.species);
    steering.seconds = steps * STEP;
    for (let index = first; index < end; index++) steerAnimal(world, population, index, behaviours, locomotion);
  }
}

function steerAnimal(
  world: FaunaWorld,
  population: Population,
  index: number,
  behaviours: readonly BehaviourFunction[],
  locomotion: Locomotion,
): void {
  const { Identity, Mind } = world.components;
  const { steering, watched } = world.fauna;
  const { species, rules } = population;
  const animal = population.members[index];
  // Count down the activity's timeout, and the detour after a bump, during which the animal holds its course.
  Mind.patience[animal] -= steering.seconds;
  Mind.detour[animal] = Math.max(0, Mind.detour[animal] - steering.seconds);
  if (Mind.detour[animal] > 0) return;

  // Forces are recorded only for an animal that the game is watching.
  const forces = watched.size > 0 ? watched.get(Identity.id[animal])?.forces : undefined;
  steering.maxLookAhead = Infinity;
  readMover(world, animal, steering.agent);
  population.neighbourhood.readNeighbours(world, index, steering.flock);
  blendBehaviours(world, animal, rules, behaviours, forces);
  const { x, y, z } = steering.desired;
  locomotion.avoidHazards(world, animal, species.body, species.habitat);
  forces?.push({ behaviour: "avoid", x: steering.desired.x - x, y: steering.desired.y - y, z: steering.desired.z - z });
  setIntent(world, animal, species);
}

/**
 * Runs the species' behaviours, each with its settings in `rules`, and sets the desired velocity from the weighted mean
 * of their forces. Each writes to `force`, and returns an urgency from 0 to 1 that scales its weight. A mean, not a
 * sum, lets an urgent behaviour take over without the animal overshooting.
 */
function blendBehaviours(
  world: FaunaWorld,
  animal: Entity,
  rules: readonly CompiledRule[],
  behaviours: readonly BehaviourFunction[],
  forces?: SteeringForce[],
): void {
  const { agent, force, desired } = world.fauna.steering;
  const isLeader = world.components.Mind.leader[animal] === animal;
  let totalWeight = 0;
  setVector(desired, 0, 0, 0);
  if (forces) forces.length = 0;
  for (let index = 0; index < rules.length; index++) {
    const compiled = rules[index];
    if (isLeader ? !compiled.forLeader : !compiled.forFollowers) continue;
    agent.maxSpeed = compiled.speed;
    const weight = compiled.weight * behaviours[index](world, animal, compiled.rule);
    if (weight === 0) continue;
    addForce(desired, force, weight);
    totalWeight += weight;
    forces?.push({ behaviour: compiled.name, x: weight * force.x, y: weight * force.y, z: weight * force.z });
  }
  if (totalWeight === 0) return;
  setVector(desired, desired.x / totalWeight, desired.y / totalWeight, desired.z / totalWeight);
  addForce(desired, agent.velocity, 1);
  if (forces)
    for (const each of forces) setVector(each, each.x / totalWeight, each.y / totalWeight, each.z / totalWeight);
}

/** Turns the desired velocity into a heading, a speed and a climb that the animal's body can reach. */
function setIntent(world: FaunaWorld, animal: Entity, { body }: Species): void {
  const { Aim, Animal, Intent, Mind } = world.components;
  const { desired, agent } = world.fauna.steering;
  const activity = Mind.activity[animal];
  const speed = length2(desired.x, desired.z);
  const isMoving = speed >= MIN_DESIRED_SPEED;
  const minSpeed = activity === LANDING || activity === RESTING ? 0 : body.minSpeed;
  if (isMoving) Intent.heading[animal] = atan2(desired.x, desired.z);
  // An animal that has stopped to eat a sapling, at `Aim`, faces it.
  else if (activity === BROWSING)
    Intent.heading[animal] = atan2(Aim.x[animal] - agent.position.x, Aim.z[animal] - agent.position.z);
  else Intent.heading[animal] = Animal.heading[animal];
  Intent.speed[animal] = clamp(isMoving ? speed : 0, minSpeed, body.maxSpeed);
  const maxDescent = body.climbSpeed * (activity === DIVING ? DIVE_SPEED_FACTOR : 1);
  Intent.climb[animal] = clamp(desired.y, -maxDescent, body.climbSpeed);
}
