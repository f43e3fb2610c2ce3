import type { Entity } from "../../core/entities.js";
import { setVector, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { clamp, smoothstep, TURN } from "../../core/maths.js";
import { atan, sin } from "../../core/portable-maths.js";
import { surfaceAt } from "../../core/surroundings.js";
import { GRAVITY, STEP } from "../../core/world.js";
import { addForce, avoidTerrain, limit } from "../../steering/index.js";
import type { Body, HabitatIn } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { advance, beat, findSafeWay, type Gait, lean } from "./gait.js";

const LOOK_AHEAD = 36;
const LOOK_AHEAD_SECONDS = 3;
/** It heads into the wind by this share of what would cancel it, so that its circles still drift. */
const WIND_ALLOWANCE = 0.75;
/** The strongest wind it feels, as a share of its top speed. A gale would otherwise empty the island. */
const STRONGEST_WIND = 0.4;
/** Radians a second of the slow cycle between flapping and gliding. */
const BOUT_RATE = 0.8;
/** Wings beat at a steady rate: that of one stride at this share of top speed. */
const CRUISE = 0.55;

export const flying: Gait<HabitatIn<"air">> = {
  guide(world, animal, body, { clearance }): void {
    const { agent, desired, force, terrainAhead } = world.fauna.thought;
    findSafeWay(world, animal, LOOK_AHEAD);
    terrainAhead.clearance = clearance;
    terrainAhead.lookAhead = LOOK_AHEAD_SECONDS;
    // Test the climb that it wants, not the one that it has, or it would bob along the treetops.
    agent.velocity.y = desired.y;
    addForce(desired, avoidTerrain(agent, terrainAhead, force), 1);
    addForce(desired, feltWind(world, animal, body), -WIND_ALLOWANCE);
  },

  move(world, animal, body): void {
    const { Velocity } = world.components;
    const wind = feltWind(world, animal, body);
    Velocity.x[animal] += wind.x;
    Velocity.z[animal] += wind.z;
    keepAloft(world, animal, body);
    advance(world, animal);
    pose(world, animal, body);
  },
};

function feltWind(world: FaunaWorld, animal: Entity, body: Body): Vector {
  const { x, y, z } = world.components.Position;
  const height = y[animal] - surfaceAt(world.ground, x[animal], z[animal]);
  const wind = world.air.windAt(x[animal], z[animal], height, world.fauna.scratch);
  return limit(setVector(wind, wind.x, 0, wind.z), STRONGEST_WIND * body.maxSpeed);
}

/** Skims up a slope that it has met, and rises on the spot before a wall. */
function keepAloft(world: FaunaWorld, animal: Entity, body: Body): void {
  const { Position, Velocity } = world.components;
  const x = Position.x[animal] + Velocity.x[animal] * STEP;
  const z = Position.z[animal] + Velocity.z[animal] * STEP;
  const leastClimb = (surfaceAt(world.ground, x, z) + body.radius - Position.y[animal]) / STEP;
  Velocity.y[animal] = Math.max(Velocity.y[animal], Math.min(leastClimb, body.maxSpeed));
  if (leastClimb <= body.maxSpeed) return;
  Velocity.x[animal] = 0;
  Velocity.z[animal] = 0;
  Velocity.y[animal] = body.climbSpeed;
}

function pose(world: FaunaWorld, animal: Entity, body: Body): void {
  const { Animal, Identity, Motion } = world.components;
  const speed = Motion.speed[animal];
  const climb = Motion.climb[animal];
  const bout = sin(world.clock.step * STEP * BOUT_RATE + TURN * randomAt(1, Identity.id[animal], 0));
  const labour = (2 * climb) / body.climbSpeed + 2 * (speed / body.maxSpeed - CRUISE);
  const beats = (CRUISE * body.maxSpeed) / (body.stride * Animal.size[animal]);
  beat(world, animal, beats * STEP, smoothstep(0.3, 0.6, bout + labour));
  lean(world, animal, clamp(climb / speed, -0.5, 0.5), atan((speed * Motion.turn[animal]) / GRAVITY));
}
