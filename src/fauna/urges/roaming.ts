import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, lerp, smoothstep, TURN } from "../../core/maths.js";
import { sin } from "../../core/portable-maths.js";
import { STEP } from "../../core/world.js";
import { orbit, seek, wander } from "../../steering/index.js";
import type { RuleOf } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";

/** The share by which an orbit's radius varies, and the radians a second of that cycle. */
const SWELL = 0.35;
const SWELL_RATE = 0.13;

export function roam(world: FaunaWorld, animal: Entity, { jitter }: RuleOf<"wander">): number {
  const { Mind } = world.components;
  const { agent, wandering, force } = world.fauna.thought;
  setVector(wandering.point, Mind.wanderX[animal], 0, Mind.wanderZ[animal]);
  setVector(wandering.jitter, jitter, 0, jitter);
  wander(agent, wandering, force);
  Mind.wanderX[animal] = wandering.point.x;
  Mind.wanderZ[animal] = wandering.point.z;
  return 1;
}

export function stayHome(world: FaunaWorld, animal: Entity, { range }: RuleOf<"stay-home">): number {
  const { Home } = world.components;
  const { agent, target, force } = world.fauna.thought;
  seek(agent, setVector(target, Home.x[animal], agent.position.y, Home.z[animal]), force);
  return smoothstep(range / 2, range, length2(target.x - agent.position.x, target.z - agent.position.z));
}

export function orbitHome(world: FaunaWorld, animal: Entity, { radius }: RuleOf<"orbit-home">): number {
  const { Home, Identity } = world.components;
  // The circle swells and rises, then tightens and sinks, so that no two laps are alike.
  const swell = SWELL * sin(world.clock.step * STEP * SWELL_RATE + TURN * randomAt(2, Identity.id[animal], 0));
  setVector(world.fauna.thought.orbit.centre, Home.x[animal], Home.y[animal] + (radius * swell) / 2, Home.z[animal]);
  circle(world, animal, radius * (1 + swell));
  return 1;
}

/** Orbits the thought's centre. A group wheels the same way, each member on a circle of its own. */
export function circle(world: FaunaWorld, animal: Entity, radius: number): void {
  const { Identity, Mind } = world.components;
  const { thought } = world.fauna;
  thought.orbit.radius = radius * lerp(0.65, 1.35, randomAt(0, Identity.id[animal], 0));
  thought.orbit.clockwise = Identity.id[Mind.leader[animal]] % 2 === 0;
  orbit(thought.agent, thought.orbit, thought.force);
}
