import type { Entity } from "../../core/entities.js";
import { TURN, wrapAngle } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { STEP } from "../../core/world.js";
import { addForce, steerByContext } from "../../steering/index.js";
import type { Body, Habitat } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";

/** Walking, swimming or flying. */
export interface Gait<Kind extends Habitat = Habitat> {
  /** Bends the thought's desired velocity away from harm. */
  guide(world: FaunaWorld, animal: Entity, body: Body, habitat: Kind): void;
  /** Takes one step and poses the body. It never leaves the habitat, however poor the guidance was. */
  move(world: FaunaWorld, animal: Entity, body: Body, habitat: Kind): void;
}

/** The share of the way to its target that a pose goes in one step. */
export const POSE_EASING = 6 * STEP;
const DETOUR_SECONDS = 1.2;

/** Turns the desired velocity to the best direction that is safe for `reach` metres. */
export function findSafeWay({ components, fauna }: FaunaWorld, animal: Entity, reach: number): void {
  const { agent, context, desired, force } = fauna.thought;
  fauna.senses.reach = reach;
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

export function advance(world: FaunaWorld, animal: Entity): void {
  const { Position, Velocity } = world.components;
  Position.x[animal] += Velocity.x[animal] * STEP;
  Position.y[animal] += Velocity.y[animal] * STEP;
  Position.z[animal] += Velocity.z[animal] * STEP;
}

/** Advances the beat by a share of one cycle, and eases the effort toward a target. */
export function beat(world: FaunaWorld, animal: Entity, cycles: number, effort: number): void {
  const { Animal } = world.components;
  const phase = Animal.phase[animal] + cycles * TURN;
  Animal.phase[animal] = phase < TURN ? phase : phase - TURN;
  Animal.effort[animal] += (effort - Animal.effort[animal]) * POSE_EASING;
}

export function lean(world: FaunaWorld, animal: Entity, pitch: number, bank: number): void {
  const { Animal } = world.components;
  Animal.pitch[animal] += (pitch - Animal.pitch[animal]) * POSE_EASING;
  Animal.bank[animal] += (bank - Animal.bank[animal]) * POSE_EASING;
}
