import type { Entity } from "../../core/entities.js";
import { TURN, wrapAngle } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { addForce, addInterest, steerByContext } from "../../steering/index.js";
import type { Body, Habitat } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";

/** Walking, swimming or flying. */
export interface Gait<Kind extends Habitat = Habitat> {
  /** An animal thinks on one step in so many, and sets its course on one in so many. */
  readonly stepsPerThought: number;
  readonly stepsPerMove: number;
  /** Bends the thought's desired velocity away from harm. */
  guide(world: FaunaWorld, animal: Entity, body: Body, habitat: Kind): void;
  /** Trims the velocity for the next so many seconds, and poses the body. However poor the guidance, it stays in the habitat. */
  move(world: FaunaWorld, animal: Entity, body: Body, habitat: Kind, seconds: number): void;
  /** Runs after they have moved. */
  settle?(world: FaunaWorld, animals: readonly Entity[]): void;
}

/** Per second: how quickly a pose goes to its target. */
const POSE_EASING = 6;
/** Radians a second, which keeps a beat from outrunning the steps. */
const FASTEST_BEAT = 100;
const DETOUR_SECONDS = 1.2;

/** Turns the desired velocity to the best direction that is safe for `reach` metres. */
export function findSafeWay({ components, fauna }: FaunaWorld, animal: Entity, reach: number): void {
  const { agent, context, desired, force, horizon } = fauna.thought;
  fauna.senses.reach = Math.min(reach, horizon);
  addInterest(context, desired);
  addForce(steerByContext(agent, context, force), agent.velocity, 1);
  // One that is turned back gives up the way it was wandering, or it would return to the same dead end.
  if (force.x * desired.x + force.z * desired.z < 0) {
    components.Mind.wanderX[animal] = force.x;
    components.Mind.wanderZ[animal] = force.z;
  }
  desired.x = force.x;
  desired.z = force.z;
}

/** Stops an animal at something its probes missed, and sends it off another way so that it cannot stay stuck. */
export function bump(world: FaunaWorld, animal: Entity): void {
  const { Animal, Intent, Mind, Motion, Velocity } = world.components;
  Velocity.x[animal] = 0;
  Velocity.z[animal] = 0;
  Motion.speed[animal] = 0;
  if (Mind.detour[animal] > 0) return;
  Mind.detour[animal] = DETOUR_SECONDS;
  Intent.heading[animal] = wrapAngle(Animal.heading[animal] + between(world.fauna.random.moving, 0.25, 0.75) * TURN);
  Mind.wanderX[animal] = sin(Intent.heading[animal]);
  Mind.wanderZ[animal] = cos(Intent.heading[animal]);
}

/** Sets how many cycles a second it beats, and eases the effort toward a target. */
export function beat(world: FaunaWorld, animal: Entity, cycles: number, effort: number, seconds: number): void {
  const { Animal, Motion } = world.components;
  Motion.beat[animal] = Math.min(FASTEST_BEAT, cycles * TURN);
  Animal.effort[animal] += (effort - Animal.effort[animal]) * POSE_EASING * seconds;
}

export function lean(world: FaunaWorld, animal: Entity, pitch: number, bank: number, seconds: number): void {
  const { Animal } = world.components;
  Animal.pitch[animal] += (pitch - Animal.pitch[animal]) * POSE_EASING * seconds;
  Animal.bank[animal] += (bank - Animal.bank[animal]) * POSE_EASING * seconds;
}
