import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, lerp, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { STEP } from "../../core/world.js";
import { arrive, orbit, seek, wander } from "../../steering/index.js";
import { ROAMING } from "../activities.js";
import { kindOf } from "../kind-of.js";
import { mediumOf } from "../media/media.js";
import type { RuleOf } from "../rule-schema.js";
import { writePlace } from "../thought.js";
import type { FaunaWorld } from "../world.js";
import { distanceTo, headFor, wishFor } from "./activity.js";

/** The share by which an orbit's radius varies, and the radians a second of that cycle. */
const SWELL = 0.35;
const SWELL_RATE = 0.13;
/** As shares of a climber's cycle. */
const [UP_UNTIL, DOWN_FROM] = [0.5, 0.75];
/** It looks for a way at so many points this far off, and for this much rise or fall. */
const [CLIMB_PROBES, CLIMB_SIGHT, LEAST_RISE] = [8, 20, 1];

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
  return smoothstep(range / 2, range, distanceTo(world, target));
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

/** One whose other urges have held it within `radius` for `every` seconds strikes out, and tries a new way as often. */
export function restless(world: FaunaWorld, animal: Entity, { radius, every, speed }: RuleOf<"restless">): number {
  const { Identity, Mind } = world.components;
  const { agent, seconds } = world.fauna.thought;
  const { x, z } = agent.position;
  if (length2(x - Mind.markX[animal], z - Mind.markZ[animal]) > radius) {
    Mind.markX[animal] = x;
    Mind.markZ[animal] = z;
    Mind.stalled[animal] = 0;
  }
  if (Mind.activity[animal] !== ROAMING) return 0;
  Mind.stalled[animal] += seconds;
  const tries = Math.floor(Mind.stalled[animal] / every);
  if (tries === 0) return 0;
  const heading = TURN * (randomAt(5, Identity.id[animal], Math.round(Mind.markX[animal])) + 0.382 * tries);
  return wishFor(world, speed * sin(heading), 0, speed * cos(heading));
}

/** Leads the way uphill for a spell, stays for one, and comes down for a shorter one. Its home moves with it. */
export function climb(world: FaunaWorld, animal: Entity, { every, speed }: RuleOf<"climb">): number {
  const { Home, Identity, Mind } = world.components;
  const { ground } = world;
  const { agent, target } = world.fauna.thought;
  const { x, y, z } = agent.position;
  const season = ((world.clock.step * STEP) / every + randomAt(4, Identity.id[animal], 0)) % 1;
  const way = season < UP_UNTIL ? 1 : season > DOWN_FROM ? -1 : 0;
  const { habitat } = kindOf(world, animal).species;
  let best = LEAST_RISE;
  for (let probe = 0; probe < CLIMB_PROBES && way !== 0; probe++) {
    const toX = x + CLIMB_SIGHT * sin((probe * TURN) / CLIMB_PROBES);
    const toZ = z + CLIMB_SIGHT * cos((probe * TURN) / CLIMB_PROBES);
    if (!ground.isLoaded(toX, toZ) || way * (ground.heightAt(toX, toZ) - y) <= best) continue;
    if (!mediumOf(habitat).suits(ground, habitat, toX, toZ)) continue;
    best = way * (ground.heightAt(toX, toZ) - y);
    setVector(target, toX, y, toZ);
  }
  if (best === LEAST_RISE) return 0;
  writePlace(Home, animal, agent.position);
  // Or its wandering could pull the other way, and the two would cancel.
  Mind.wanderX[animal] = (target.x - x) / CLIMB_SIGHT;
  Mind.wanderZ[animal] = (target.z - z) / CLIMB_SIGHT;
  return headFor(world, target, speed);
}

export function patrol(world: FaunaWorld, animal: Entity, { path, radius, loop }: RuleOf<"follow-path">): number {
  const { Mind } = world.components;
  const { agent, target, arrival, force } = world.fauna.thought;
  const next = Mind.waypoint[animal];
  const isLast = next === path.length - 1;
  setVector(target, path[next][0], agent.position.y, path[next][1]);
  if (distanceTo(world, target) <= radius && (loop || !isLast)) Mind.waypoint[animal] = isLast ? 0 : next + 1;
  arrival.slowingRadius = isLast && !loop ? 2 * radius : 0;
  arrive(agent, arrival, force);
  return 1;
}
