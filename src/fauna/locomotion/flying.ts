import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { approach, clamp, smoothstep, TURN } from "../../core/maths.js";
import { atan, atan2, sin } from "../../core/portable-maths.js";
import { surfaceAt } from "../../core/surroundings.js";
import { GRAVITY, STEP } from "../../core/world.js";
import { addForce, avoidTerrain, limit } from "../../steering/index.js";
import { DIVING, LANDING, RESTING } from "../activities.js";
import type { Body, HabitatIn } from "../species/species-schema.js";
import type { FaunaWorld } from "../world.js";
import { steerAroundHazards } from "./avoidance.js";
import type { Locomotion } from "./locomotion.js";
import { animateCycle, easeTilt } from "./pose.js";

/** How far ahead a bird looks for hills to turn from, and for ground and treetops to climb over. */
const LOOK_AHEAD_METRES = 36;
const LOOK_AHEAD_SECONDS = 3;
/** A bird steers against this fraction of the wind and no more, so that its circles still drift. */
const WIND_COMPENSATION = 0.75;
/** The strongest wind that a bird feels, as a fraction of its top speed. A gale would otherwise empty the island. */
const MAX_WIND_FRACTION = 0.4;
/** Below this many metres the wind's effect fades out, so that a bird can land. */
const SHELTERED_HEIGHT = 6;
/** Radians a second of the slow cycle between flapping and gliding. */
const FLAP_GLIDE_RATE = 0.8;
/** Hashed with a bird's id, to give it a fixed random phase in that cycle. */
const FLAP_HASH_KEY = 1;
/** Wings beat at a steady rate: once for each `body.stride` metres flown at this fraction of top speed. */
const CRUISE_FRACTION = 0.55;
/** The height of a bird's centre when it stands, and when it floats, in metres at a size of 1. */
const [STANDING_HEIGHT, FLOATING_HEIGHT] = [0.2, 0.035];
/**
 * The change in `Animal.posture` per second. It is 0 with the wings spread, 1 with them folded, and 2 when standing.
 */
const POSTURE_RATE = 4;
const DIVING_POSTURE = 0.45;

/** Flight: drifts with the wind, keeps above ground and treetops, and flaps, glides and banks. */
export const flying: Locomotion<HabitatIn<"air">> = {
  stepsPerDecision: 6,
  stepsPerMove: 2,

  avoidHazards(world, animal, body, { clearance }): void {
    const { agent, desired, force, terrainAhead } = world.fauna.steering;
    const activity = world.components.Mind.activity[animal];
    const wind = sampleWind(world, animal, body);
    if (activity === RESTING) {
      setVector(desired, 0, 0, 0);
      return;
    }
    const isComingDown = activity === DIVING || activity === LANDING;
    if (!isComingDown) {
      steerAroundHazards(world, animal, LOOK_AHEAD_METRES);
      terrainAhead.clearance = clearance;
      terrainAhead.lookAhead = LOOK_AHEAD_SECONDS;
      // Test the desired climb, not the current one, or the bird would bob along the treetops.
      agent.velocity.y = desired.y;
      addForce(desired, avoidTerrain(agent, terrainAhead, force), 1);
    }
    addForce(desired, wind, isComingDown ? -1 : -WIND_COMPENSATION);
  },

  prepareMove(world, animal, body, _habitat, seconds): void {
    const { Drift, Mind, Motion, Velocity } = world.components;
    Velocity.x[animal] += Drift.x[animal];
    Velocity.z[animal] += Drift.z[animal];
    if (Mind.activity[animal] === RESTING) Velocity.y[animal] = -body.climbSpeed;
    const isTouching = keepAboveSurface(world, animal, body);
    if (isTouching) Motion.climb[animal] = Math.max(0, Motion.climb[animal]);
    // Hitting the surface ends a dive. During one, `untilMeal` is the time that the dive has left.
    if (isTouching && Mind.activity[animal] === DIVING) Mind.untilMeal[animal] = 0;
    pose(world, animal, body, isTouching, seconds);
  },
};

/** Returns the horizontal wind that acts on a bird, and stores it in `Drift` for the moves that follow. */
function sampleWind(world: FaunaWorld, animal: Entity, body: Body): Vector {
  const { x, y, z } = world.components.Position;
  const height = y[animal] - surfaceAt(world.ground, x[animal], z[animal]);
  const wind = world.air.windAt(x[animal], z[animal], height, world.fauna.scratchVector);
  const exposure = world.components.Mind.activity[animal] === RESTING ? 0 : smoothstep(0.5, SHELTERED_HEIGHT, height);
  limit(setVector(wind, exposure * wind.x, 0, exposure * wind.z), MAX_WIND_FRACTION * body.maxSpeed);
  world.components.Drift.x[animal] = wind.x;
  world.components.Drift.z[animal] = wind.z;
  return wind;
}

/**
 * Keeps a bird above ground and water: it skims up a slope, and rises on the spot before a wall. Returns whether it is
 * touching the surface.
 */
function keepAboveSurface(world: FaunaWorld, animal: Entity, body: Body): boolean {
  const { ground } = world;
  const { Animal, Position, Velocity } = world.components;
  const size = Animal.size[animal];
  let minClimb = -Infinity;
  for (let step = 1; step <= flying.stepsPerMove; step++) {
    const x = Position.x[animal] + Velocity.x[animal] * STEP * step;
    const z = Position.z[animal] + Velocity.z[animal] * STEP * step;
    const minY =
      ground.heightAt(x, z) + Math.max(size * STANDING_HEIGHT, ground.waterAt(x, z) + size * FLOATING_HEIGHT);
    minClimb = Math.max(minClimb, (minY - Position.y[animal]) / (STEP * step));
  }
  if (Velocity.y[animal] > minClimb) return false;
  Velocity.y[animal] = minClimb;
  if (minClimb <= body.maxSpeed) return true;
  Velocity.x[animal] = 0;
  Velocity.z[animal] = 0;
  Velocity.y[animal] = body.climbSpeed;
  return true;
}

function pose(world: FaunaWorld, animal: Entity, body: Body, isTouching: boolean, seconds: number): void {
  const { Animal, Identity, Mind, Motion, Position } = world.components;
  const activity = Mind.activity[animal];
  const speed = Motion.speed[animal];
  const climb = Motion.climb[animal];
  const isPerched = activity === RESTING || (activity === LANDING && isTouching);
  const isAfloat =
    isPerched && world.ground.waterAt(Position.x[animal], Position.z[animal]) > STANDING_HEIGHT * Animal.size[animal];
  const posture = isPerched ? 2 - Number(isAfloat) : activity === DIVING ? DIVING_POSTURE : 0;
  Animal.posture[animal] = approach(Animal.posture[animal], posture, POSTURE_RATE * seconds);

  // Below its slowest gliding speed a bird must flap, and it rears up to brake.
  const stall = smoothstep(body.minSpeed, 0.6 * body.minSpeed - 0.01, speed);
  const flapGlideCycle = sin(
    world.clock.step * STEP * FLAP_GLIDE_RATE + TURN * randomAt(FLAP_HASH_KEY, Identity.id[animal], 0),
  );
  const exertion = (2 * climb) / body.climbSpeed + 2 * (speed / body.maxSpeed - CRUISE_FRACTION);
  const amplitude = posture > 0 ? 0 : Math.max(stall, smoothstep(0.3, 0.6, flapGlideCycle + exertion));
  const beatsPerSecond = ((1 + 0.4 * stall) * CRUISE_FRACTION * body.maxSpeed) / (body.stride * Animal.size[animal]);
  animateCycle(world, animal, beatsPerSecond, amplitude, seconds);

  const pitch =
    activity === DIVING ? atan2(climb, speed) : clamp(climb / (speed + 1), -0.5, 0.5) * (1 - stall) + 0.6 * stall;
  easeTilt(
    world,
    animal,
    isPerched ? 0.15 : pitch,
    isPerched ? 0 : atan((speed * Motion.turn[animal]) / GRAVITY),
    seconds,
  );
}
