import type { Entity } from "../core/entities.js";
import { setVector } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import { atan2 } from "../core/portable-maths.js";
import { addForce } from "../steering/index.js";
import { gaitOf } from "./media/gaits.js";
import type { Species } from "./species-schema.js";
import { readMover, STEPS_PER_THOUGHT, THOUGHT_SECONDS } from "./thought.js";
import { urgeFor } from "./urges/urges.js";
import type { FaunaWorld } from "./world.js";

/** Below this many metres a second an animal stops, where it would otherwise shuffle and spin. */
const SLOWEST_WISH = 0.15;

/** Lets each animal whose turn it is weigh its urges, find a safe way, and set its `Intent`. */
export function steerAnimals(world: FaunaWorld): void {
  const { Identity } = world.components;
  const { animals, neighbourhood } = world.fauna;
  neighbourhood.survey(world);
  for (let index = 0; index < animals.length; index++) {
    const animal = animals[index];
    if ((Identity.id[animal] + world.clock.step) % STEPS_PER_THOUGHT === 0) think(world, animal);
  }
}

function think(world: FaunaWorld, animal: Entity): void {
  const { Animal, Mind } = world.components;
  const { neighbourhood, senses, thought } = world.fauna;
  Mind.alarm[animal] = Math.max(0, Mind.alarm[animal] - THOUGHT_SECONDS);
  Mind.detour[animal] = Math.max(0, Mind.detour[animal] - THOUGHT_SECONDS);
  if (Mind.detour[animal] > 0) return;

  const species = world.fauna.species[Animal.species[animal]];
  senses.species = species;
  readMover(world, animal, thought.agent);
  neighbourhood.gather(world, animal, thought.flock);
  weighUrges(world, animal, species);
  gaitOf(species.habitat).guide(world, animal, species.body, species.habitat);
  decide(world, animal, species);
}

/** A weighted mean, not a sum, so that a pressing urge takes over without the animal overshooting. */
function weighUrges(world: FaunaWorld, animal: Entity, { behaviours }: Species): void {
  const { agent, force, desired } = world.fauna.thought;
  const role = world.components.Mind.leader[animal] === animal ? "leader" : "followers";
  let total = 0;
  setVector(desired, 0, 0, 0);
  for (let index = 0; index < behaviours.length; index++) {
    const rule = behaviours[index];
    if (rule.only !== undefined && rule.only !== role) continue;
    agent.maxSpeed = rule.kind === "graze" ? 0 : rule.speed;
    const weight = rule.weight * urgeFor(rule)(world, animal, rule);
    if (weight === 0) continue;
    addForce(desired, force, weight);
    total += weight;
  }
  if (total === 0) return;
  setVector(desired, desired.x / total, desired.y / total, desired.z / total);
  addForce(desired, agent.velocity, 1);
}

function decide(world: FaunaWorld, animal: Entity, { body }: Species): void {
  const { Animal, Intent } = world.components;
  const { desired } = world.fauna.thought;
  const speed = length2(desired.x, desired.z);
  const moves = speed >= SLOWEST_WISH;
  Intent.heading[animal] = moves ? atan2(desired.x, desired.z) : Animal.heading[animal];
  Intent.speed[animal] = clamp(moves ? speed : 0, body.minSpeed, body.maxSpeed);
  Intent.climb[animal] = clamp(desired.y, -body.climbSpeed, body.climbSpeed);
}
