import type { Entity } from "../../core/entities.js";
import { distanceBetween, setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, smoothstep } from "../../core/maths.js";
import { flee } from "../../steering/index.js";
import { ESCORTING, FLEEING, HUNTING, ROAMING } from "../activities.js";
import { readPoint, writePoint } from "../component-vectors.js";
import { NO_ANIMAL } from "../perception/animal-grid.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { startActivity } from "./activity.js";
import { steerInOrbit } from "./steer.js";

// Reactions to visitors: players on foot, aeroplanes, and points that the game adds. Each behaviour writes a force to
// `world.fauna.steering.force`, and returns its urgency, from 0 to 1, which scales its weight.

/** An animal flees for this long after the threat is out of range. `Mind.patience` counts it down. */
const FRIGHT_SECONDS = 0.9;
/** Scales the vertical part of the escape. Fleeing mostly sideways gets an animal out from under or over a threat. */
const VERTICAL_SCALE = 0.2;
/** Each animal shifts the threat sideways within a band of this fraction of the radius, so that a group fans out. */
const FAN_OUT = 0.4;
/** Hashed with an animal's id, to give it a fixed random place in that band. */
const FAN_OUT_HASH_KEY = 3;

/** Flees from visitors, and from the species in `fears`. `Aim` remembers where the threat was last seen. */
export function shy(world: FaunaWorld, animal: Entity, { radius, fears }: RuleOf<"shy">): number {
  const { Aim, Identity, Mind } = world.components;
  const { agent, target, force } = world.fauna.steering;
  const { position } = agent;
  const threat = nearestVisitor(world, position, radius) ?? nearestFeared(world, fears, radius);
  if (threat) {
    writePoint(Aim, animal, threat);
    startActivity(world, animal, FLEEING, FRIGHT_SECONDS);
  }
  if (Mind.activity[animal] !== FLEEING) return 0;
  if (Mind.patience[animal] <= 0) startActivity(world, animal, ROAMING);
  const distance = distanceBetween(position, readPoint(Aim, animal, target));
  const aside = FAN_OUT * Math.min(radius, 2 * distance) * (randomAt(FAN_OUT_HASH_KEY, Identity.id[animal], 0) - 0.5);
  const awayX = (position.x - target.x) / (distance || 1);
  const awayZ = (position.z - target.z) / (distance || 1);
  setVector(
    target,
    target.x + aside * awayZ,
    position.y + (target.y - position.y) * VERTICAL_SCALE,
    target.z - aside * awayX,
  );
  flee(agent, target, force);
  return smoothstep(1.5 * radius, radius / 2, distance);
}

/**
 * Circles over a visitor who comes within `notice` metres, until the visitor is `lose` metres away, or is `range`
 * metres from the animal's home.
 */
export function escort(world: FaunaWorld, animal: Entity, rule: RuleOf<"escort">): number {
  const { Home, Mind } = world.components;
  const { agent, orbit } = world.fauna.steering;
  const activity = Mind.activity[animal];
  if (activity !== ROAMING && activity !== HUNTING && activity !== ESCORTING) return 0;
  const visitor = nearestVisitor(world, agent.position, activity === ESCORTING ? rule.lose : rule.notice);
  if (!visitor || length2(visitor.x - Home.x[animal], visitor.z - Home.z[animal]) >= rule.range) {
    if (activity === ESCORTING) startActivity(world, animal, ROAMING);
    return 0;
  }
  // A bird that is hunting carries on, so that the player can watch it.
  if (activity === HUNTING) return 0;
  startActivity(world, animal, ESCORTING);
  setVector(orbit.centre, visitor.x, visitor.y + rule.height, visitor.z);
  // A bird that has fallen behind speeds up, or a running visitor would lose it at once.
  agent.maxSpeed *= 1 + smoothstep(rule.notice / 2, rule.lose, distanceBetween(agent.position, visitor));
  steerInOrbit(world, animal, rule.radius);
  return 1;
}

export function nearestVisitor({ visitors }: FaunaWorld, position: Vector, maxDistance: number): Vector | undefined {
  let nearest: Vector | undefined;
  let minDistance = maxDistance;
  for (let index = 0; index < visitors.length; index++) {
    const distance = distanceBetween(position, visitors[index]);
    if (distance < minDistance) {
      nearest = visitors[index];
      minDistance = distance;
    }
  }
  return nearest;
}

/** The position of a nearby threat, from the first of the feared species that has one in range. */
function nearestFeared(world: FaunaWorld, fears: readonly string[], maxDistance: number): Vector | undefined {
  const { steering, populationsByName, scratchVector } = world.fauna;
  for (let index = 0; index < fears.length; index++) {
    const other =
      populationsByName.get(fears[index])?.threats?.nearest(steering.agent.position, maxDistance) ?? NO_ANIMAL;
    if (other === NO_ANIMAL) continue;
    if (
      distanceBetween(steering.agent.position, readPoint(world.components.Position, other, scratchVector)) < maxDistance
    )
      return scratchVector;
  }
  return undefined;
}
