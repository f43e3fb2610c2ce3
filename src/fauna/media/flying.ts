import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { approach, clamp, smoothstep, TURN } from "../../core/maths.js";
import { atan, atan2, sin } from "../../core/portable-maths.js";
import { surfaceAt } from "../../core/surroundings.js";
import { GRAVITY, STEP } from "../../core/world.js";
import { addForce, avoidTerrain, limit } from "../../steering/index.js";
import { DIVING, LANDING, RESTING } from "../activities.js";
import type { Body, HabitatIn } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { beat, findSafeWay, type Gait, lean } from "./gait.js";

const LOOK_AHEAD = 36;
const LOOK_AHEAD_SECONDS = 3;
/** It heads into the wind by this share of what would cancel it, so that its circles still drift. */
const WIND_ALLOWANCE = 0.75;
/** The strongest wind it feels, as a share of its top speed. A gale would otherwise empty the island. */
const STRONGEST_WIND = 0.4;
/** Below this many metres it holds more and more of its own against the wind, so that it can land. */
const SHELTERED_HEIGHT = 6;
/** Radians a second of the slow cycle between flapping and gliding. */
const BOUT_RATE = 0.8;
/** Wings beat at a steady rate: that of one stride at this share of top speed. */
const CRUISE = 0.55;
/** At a size of 1: how high its middle is when it stands, and when it floats. */
const [STANDING, FLOATING] = [0.2, 0.035];
/** Per second. */
const FOLDING_SPEED = 4;
const DIVING_POSTURE = 0.45;

export const flying: Gait<HabitatIn<"air">> = {
  stepsPerThought: 6,
  stepsPerMove: 2,

  guide(world, animal, body, { clearance }): void {
    const { agent, desired, force, terrainAhead } = world.fauna.thought;
    const activity = world.components.Mind.activity[animal];
    const wind = feelWind(world, animal, body);
    if (activity === RESTING) {
      setVector(desired, 0, 0, 0);
      return;
    }
    const isComingDown = activity === DIVING || activity === LANDING;
    if (!isComingDown) {
      findSafeWay(world, animal, LOOK_AHEAD);
      terrainAhead.clearance = clearance;
      terrainAhead.lookAhead = LOOK_AHEAD_SECONDS;
      // Test the climb that it wants, not the one that it has, or it would bob along the treetops.
      agent.velocity.y = desired.y;
      addForce(desired, avoidTerrain(agent, terrainAhead, force), 1);
    }
    addForce(desired, wind, isComingDown ? -1 : -WIND_ALLOWANCE);
  },

  move(world, animal, body, _habitat, seconds): void {
    const { Drift, Mind, Motion, Velocity } = world.components;
    Velocity.x[animal] += Drift.x[animal];
    Velocity.z[animal] += Drift.z[animal];
    if (Mind.activity[animal] === RESTING) Velocity.y[animal] = -body.climbSpeed;
    const isDown = keepAloft(world, animal, body);
    if (isDown) Motion.climb[animal] = Math.max(0, Motion.climb[animal]);
    // The strike ends a dive.
    if (isDown && Mind.activity[animal] === DIVING) Mind.untilMeal[animal] = 0;
    pose(world, animal, body, isDown, seconds);
  },
};

function feelWind(world: FaunaWorld, animal: Entity, body: Body): Vector {
  const { x, y, z } = world.components.Position;
  const height = y[animal] - surfaceAt(world.ground, x[animal], z[animal]);
  const wind = world.air.windAt(x[animal], z[animal], height, world.fauna.scratch);
  const exposure = world.components.Mind.activity[animal] === RESTING ? 0 : smoothstep(0.5, SHELTERED_HEIGHT, height);
  limit(setVector(wind, exposure * wind.x, 0, exposure * wind.z), STRONGEST_WIND * body.maxSpeed);
  world.components.Drift.x[animal] = wind.x;
  world.components.Drift.z[animal] = wind.z;
  return wind;
}

/** Skims up a slope that it has met, and rises on the spot before a wall. Returns whether it is touching. */
function keepAloft(world: FaunaWorld, animal: Entity, body: Body): boolean {
  const { ground } = world;
  const { Animal, Position, Velocity } = world.components;
  const size = Animal.size[animal];
  let leastClimb = -Infinity;
  for (let step = 1; step <= flying.stepsPerMove; step++) {
    const x = Position.x[animal] + Velocity.x[animal] * STEP * step;
    const z = Position.z[animal] + Velocity.z[animal] * STEP * step;
    const lowest = ground.heightAt(x, z) + Math.max(size * STANDING, ground.waterAt(x, z) + size * FLOATING);
    leastClimb = Math.max(leastClimb, (lowest - Position.y[animal]) / (STEP * step));
  }
  if (Velocity.y[animal] > leastClimb) return false;
  Velocity.y[animal] = leastClimb;
  if (leastClimb <= body.maxSpeed) return true;
  Velocity.x[animal] = 0;
  Velocity.z[animal] = 0;
  Velocity.y[animal] = body.climbSpeed;
  return true;
}

function pose(world: FaunaWorld, animal: Entity, body: Body, isDown: boolean, seconds: number): void {
  const { Animal, Identity, Mind, Motion, Position } = world.components;
  const activity = Mind.activity[animal];
  const speed = Motion.speed[animal];
  const climb = Motion.climb[animal];
  const isPerched = activity === RESTING || (activity === LANDING && isDown);
  const isAfloat =
    isPerched && world.ground.waterAt(Position.x[animal], Position.z[animal]) > STANDING * Animal.size[animal];
  const folded = isPerched ? 2 - Number(isAfloat) : activity === DIVING ? DIVING_POSTURE : 0;
  Animal.posture[animal] = approach(Animal.posture[animal], folded, FOLDING_SPEED * seconds);

  // Below its slowest gliding speed it must flap, and it rears up to brake.
  const stall = smoothstep(body.minSpeed, 0.6 * body.minSpeed - 0.01, speed);
  const bout = sin(world.clock.step * STEP * BOUT_RATE + TURN * randomAt(1, Identity.id[animal], 0));
  const labour = (2 * climb) / body.climbSpeed + 2 * (speed / body.maxSpeed - CRUISE);
  const effort = folded > 0 ? 0 : Math.max(stall, smoothstep(0.3, 0.6, bout + labour));
  const beats = ((1 + 0.4 * stall) * CRUISE * body.maxSpeed) / (body.stride * Animal.size[animal]);
  beat(world, animal, beats, effort, seconds);

  const pitch =
    activity === DIVING ? atan2(climb, speed) : clamp(climb / (speed + 1), -0.5, 0.5) * (1 - stall) + 0.6 * stall;
  lean(world, animal, isPerched ? 0.15 : pitch, isPerched ? 0 : atan((speed * Motion.turn[animal]) / GRAVITY), seconds);
}
