import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { length2, smoothstep, TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import { STEP } from "../../core/world.js";
import { arrive, seek, wander } from "../../steering/index.js";
import { ROAMING } from "../activities.js";
import { writePoint } from "../component-vectors.js";
import { habitatTypeOf } from "../habitats/habitats.js";
import { populationOf } from "../population-of.js";
import type { RuleOf } from "../species/rule-schema.js";
import type { FaunaWorld } from "../world.js";
import { distanceTo, steerInOrbit, steerToVelocity, steerToward } from "./steer.js";

// The behaviours that decide where an animal goes when it has nothing else to do. Each writes a force to
// `world.fauna.steering.force`, and returns its urgency, from 0 to 1, which scales its weight.

/** The fraction by which an orbit's radius varies, and the radians a second of that cycle. */
const ORBIT_VARIATION = 0.35;
const ORBIT_VARIATION_RATE = 0.13;
/** Fractions of a climber's cycle: it goes uphill until the first, and downhill from the second. */
const [UPHILL_UNTIL, DOWNHILL_FROM] = [0.5, 0.75];
/** A climber samples so many points, so many metres away, for a rise or fall of at least so many metres. */
const [CLIMB_PROBES, CLIMB_PROBE_DISTANCE, MIN_RISE] = [8, 20, 1];
/** Each is hashed with an animal's id, to give it a fixed random phase or heading. */
const [ORBIT_HASH_KEY, CLIMB_HASH_KEY, RESTLESS_HASH_KEY] = [2, 4, 5];

/** Reynolds' wander, kept horizontal. */
export function roam(world: FaunaWorld, animal: Entity, { jitter }: RuleOf<"wander">): number {
  const { Mind } = world.components;
  const { agent, wandering, force } = world.fauna.steering;
  setVector(wandering.point, Mind.wanderX[animal], 0, Mind.wanderZ[animal]);
  setVector(wandering.jitter, jitter, 0, jitter);
  wander(agent, wandering, force);
  Mind.wanderX[animal] = wandering.point.x;
  Mind.wanderZ[animal] = wandering.point.z;
  return 1;
}

/** Steers toward the animal's home, with an urgency that grows from half of `range` away. */
export function stayHome(world: FaunaWorld, animal: Entity, { range }: RuleOf<"stay-home">): number {
  const { Home } = world.components;
  const { agent, target, force } = world.fauna.steering;
  seek(agent, setVector(target, Home.x[animal], agent.position.y, Home.z[animal]), force);
  return smoothstep(range / 2, range, distanceTo(world, target));
}

/** Circles the animal's home. */
export function orbitHome(world: FaunaWorld, animal: Entity, { radius }: RuleOf<"orbit-home">): number {
  const { Home, Identity } = world.components;
  // The circle swells and rises, then tightens and sinks, so that no two laps are alike.
  const variation =
    ORBIT_VARIATION *
    sin(world.clock.step * STEP * ORBIT_VARIATION_RATE + TURN * randomAt(ORBIT_HASH_KEY, Identity.id[animal], 0));
  setVector(
    world.fauna.steering.orbit.centre,
    Home.x[animal],
    Home.y[animal] + (radius * variation) / 2,
    Home.z[animal],
  );
  steerInOrbit(world, animal, radius * (1 + variation));
  return 1;
}

/**
 * Frees a stuck animal. Once it has roamed within `radius` of one spot (`Mind.markX` and `markZ`) for `every` seconds,
 * it heads off in a straight line, and tries a new direction every `every` seconds.
 */
export function restless(world: FaunaWorld, animal: Entity, { radius, every, speed }: RuleOf<"restless">): number {
  const { Identity, Mind } = world.components;
  const { agent, seconds } = world.fauna.steering;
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
  // Each try turns by the golden angle, 0.382 of a turn, so no direction is repeated.
  const heading =
    TURN * (randomAt(RESTLESS_HASH_KEY, Identity.id[animal], Math.round(Mind.markX[animal])) + 0.382 * tries);
  return steerToVelocity(world, speed * sin(heading), 0, speed * cos(heading));
}

/** In a cycle of `every` seconds, goes uphill, stays, and then comes down for a shorter time. The home moves along. */
export function climb(world: FaunaWorld, animal: Entity, { every, speed }: RuleOf<"climb">): number {
  const { Home, Identity, Mind } = world.components;
  const { ground } = world;
  const { agent, target } = world.fauna.steering;
  const { x, y, z } = agent.position;
  const phase = ((world.clock.step * STEP) / every + randomAt(CLIMB_HASH_KEY, Identity.id[animal], 0)) % 1;
  const slopeSign = phase < UPHILL_UNTIL ? 1 : phase > DOWNHILL_FROM ? -1 : 0;
  const { habitat } = populationOf(world, animal).species;
  let bestRise = MIN_RISE;
  for (let probe = 0; probe < CLIMB_PROBES && slopeSign !== 0; probe++) {
    const toX = x + CLIMB_PROBE_DISTANCE * sin((probe * TURN) / CLIMB_PROBES);
    const toZ = z + CLIMB_PROBE_DISTANCE * cos((probe * TURN) / CLIMB_PROBES);
    if (!ground.isLoaded(toX, toZ) || slopeSign * (ground.heightAt(toX, toZ) - y) <= bestRise) continue;
    if (!habitatTypeOf(habitat).isHabitable(ground, habitat, toX, toZ)) continue;
    bestRise = slopeSign * (ground.heightAt(toX, toZ) - y);
    setVector(target, toX, y, toZ);
  }
  if (bestRise === MIN_RISE) return 0;
  writePoint(Home, animal, agent.position);
  // Point the wander target the same way, or the two behaviours could cancel out.
  Mind.wanderX[animal] = (target.x - x) / CLIMB_PROBE_DISTANCE;
  Mind.wanderZ[animal] = (target.z - z) / CLIMB_PROBE_DISTANCE;
  return steerToward(world, target, speed);
}

/** Goes to each waypoint in turn. Without `loop`, the animal stops on the last. */
export function patrol(world: FaunaWorld, animal: Entity, { path, radius, loop }: RuleOf<"follow-path">): number {
  const { Mind } = world.components;
  const { agent, target, arrival, force } = world.fauna.steering;
  // All of a species' paths share one waypoint index, which may be past the end of this one.
  const next = Math.min(Mind.waypoint[animal], path.length - 1);
  const isLast = next === path.length - 1;
  setVector(target, path[next][0], agent.position.y, path[next][1]);
  if (distanceTo(world, target) <= radius && (loop || !isLast)) Mind.waypoint[animal] = isLast ? 0 : next + 1;
  arrival.slowingRadius = isLast && !loop ? 2 * radius : 0;
  arrive(agent, arrival, force);
  return 1;
}
