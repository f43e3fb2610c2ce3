import type { Entity } from "../../core/entities.js";
import { TURN, wrapAngle } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { between } from "../../core/random.js";
import { addForce, addInterest, steerByContext } from "../../steering/index.js";
import type { FaunaWorld } from "../world.js";

/** How long an animal holds its new course after a bump. */
const DETOUR_SECONDS = 1.2;

/** Turns the desired velocity, by context steering, to the best direction that is clear for `lookAhead` metres. */
export function steerAroundHazards({ components, fauna }: FaunaWorld, animal: Entity, lookAhead: number): void {
  const { agent, context, desired, force, maxLookAhead } = fauna.steering;
  fauna.sensor.lookAhead = Math.min(lookAhead, maxLookAhead);
  addInterest(context, desired);
  // Adding the current velocity turns the steering force back into a desired velocity.
  addForce(steerByContext(agent, context, force), agent.velocity, 1);
  // An animal that is turned back wanders the new way too, or it would return to the same dead end.
  if (force.x * desired.x + force.z * desired.z < 0) {
    components.Mind.wanderX[animal] = force.x;
    components.Mind.wanderZ[animal] = force.z;
  }
  desired.x = force.x;
  desired.z = force.z;
}

/** Stops an animal at an obstacle that its probes missed, and turns it a random way so that it cannot stay stuck. */
export function stopAndTurnAway(world: FaunaWorld, animal: Entity): void {
  const { Animal, Intent, Mind, Motion, Velocity } = world.components;
  Velocity.x[animal] = 0;
  Velocity.z[animal] = 0;
  Motion.speed[animal] = 0;
  // `detour` is the seconds for which it holds its new course, `Intent.heading`.
  if (Mind.detour[animal] > 0) return;
  Mind.detour[animal] = DETOUR_SECONDS;
  Intent.heading[animal] = wrapAngle(Animal.heading[animal] + between(world.fauna.random.moving, 0.25, 0.75) * TURN);
  Mind.wanderX[animal] = sin(Intent.heading[animal]);
  Mind.wanderZ[animal] = cos(Intent.heading[animal]);
}
