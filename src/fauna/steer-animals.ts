import type { Entity } from "../core/entities.js";
import { setVector } from "../core/geometry.js";
import { clamp, length2 } from "../core/maths.js";
import { atan2 } from "../core/portable-maths.js";
import { rangeForStep, STEP } from "../core/world.js";
import { addForce } from "../steering/index.js";
import { BROWSING, DIVING, LANDING, RESTING } from "./activities.js";
import type { Kind } from "./kind.js";
import type { Gait } from "./media/gait.js";
import { gaitOf, stepsPerThoughtOf } from "./media/gaits.js";
import type { Species } from "./species-schema.js";
import { readMover, type SteeringForce } from "./thought.js";
import type { Drive } from "./urges/urges.js";
import type { FaunaWorld } from "./world.js";

/** Below this many metres a second an animal stops, where it would otherwise shuffle and spin. */
const SLOWEST_WISH = 0.15;
/** A dive is this many times as fast as a descent. */
const PLUNGE = 2.5;

/** Lets each animal whose turn it is weigh its urges, find a safe way, and set its `Intent`. */
export function steerAnimals(world: FaunaWorld): void {
  const { kinds, senses, thought } = world.fauna;
  for (const kind of kinds) {
    const gait = gaitOf(kind.species.habitat);

    const steps = stepsPerThoughtOf(kind);
    const { first, end } = rangeForStep(world.clock, kind.members.length, steps);
    senses.lookAs(kind.species);
    thought.seconds = steps * STEP;
    for (let rank = first; rank < end; rank++) think(world, kind, rank, gait);
  }
}

function think(world: FaunaWorld, kind: Kind, rank: number, gait: Gait): void {
  const { Identity, Mind } = world.components;
  const { thought, watched } = world.fauna;
  const { species, drives } = kind;
  const animal = kind.members[rank];
  Mind.patience[animal] -= thought.seconds;
  Mind.detour[animal] = Math.max(0, Mind.detour[animal] - thought.seconds);
  if (Mind.detour[animal] > 0) return;

  const forces = watched.size > 0 ? watched.get(Identity.id[animal])?.forces : undefined;
  thought.horizon = Infinity;
  readMover(world, animal, thought.agent);
  kind.neighbourhood.gather(world, rank, thought.flock);
  weighUrges(world, animal, drives, forces);
  const { x, y, z } = thought.desired;
  gait.guide(world, animal, species.body, species.habitat);
  forces?.push({ behaviour: "avoid", x: thought.desired.x - x, y: thought.desired.y - y, z: thought.desired.z - z });
  decide(world, animal, species);
}

/** A weighted mean, not a sum, so that a pressing urge takes over without the animal overshooting. */
function weighUrges(world: FaunaWorld, animal: Entity, drives: readonly Drive[], forces?: SteeringForce[]): void {
  const { agent, force, desired } = world.fauna.thought;
  const isLeader = world.components.Mind.leader[animal] === animal;
  let total = 0;
  setVector(desired, 0, 0, 0);
  if (forces) forces.length = 0;
  for (let index = 0; index < drives.length; index++) {
    const drive = drives[index];
    if (isLeader ? !drive.inLeader : !drive.inFollowers) continue;
    agent.maxSpeed = drive.speed;
    const weight = drive.weight * drive.urge(world, animal, drive.rule);
    if (weight === 0) continue;
    addForce(desired, force, weight);
    total += weight;
    forces?.push({ behaviour: drive.name, x: weight * force.x, y: weight * force.y, z: weight * force.z });
  }
  if (total === 0) return;
  setVector(desired, desired.x / total, desired.y / total, desired.z / total);
  addForce(desired, agent.velocity, 1);
  if (forces) for (const each of forces) setVector(each, each.x / total, each.y / total, each.z / total);
}

function decide(world: FaunaWorld, animal: Entity, { body }: Species): void {
  const { Aim, Animal, Intent, Mind } = world.components;
  const { desired, agent } = world.fauna.thought;
  const activity = Mind.activity[animal];
  const speed = length2(desired.x, desired.z);
  const moves = speed >= SLOWEST_WISH;
  const slowest = activity === LANDING || activity === RESTING ? 0 : body.minSpeed;
  if (moves) Intent.heading[animal] = atan2(desired.x, desired.z);
  else if (activity === BROWSING)
    Intent.heading[animal] = atan2(Aim.x[animal] - agent.position.x, Aim.z[animal] - agent.position.z);
  else Intent.heading[animal] = Animal.heading[animal];
  Intent.speed[animal] = clamp(moves ? speed : 0, slowest, body.maxSpeed);
  Intent.climb[animal] = clamp(desired.y, -body.climbSpeed * (activity === DIVING ? PLUNGE : 1), body.climbSpeed);
}
