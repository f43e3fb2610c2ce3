import { createEntity, destroyEntity, type Entity } from "../core/entities.js";
import { createVector, setVector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { surfaceAt } from "../core/surroundings.js";
import { seek } from "../steering/seek.js";
import { velocityAfterDrag } from "../wind/drag.js";
import type { CropWorld } from "./world.js";

/** Per second: how hard a grain steers, and how hard the wind pushes it. */
const STEERING_RATE = 1.6;
const DRAG = 0.5;
/** A grain's top speed is this many metres a second, plus the wind's speed. */
const STILL_AIR_SPEED = 1;
/** A grain aims this many metres below the surface, so that it is sure to land. */
const TARGET_DEPTH = 0.3;

/** Each airborne wheat grain seeks its landing point while the wind pushes it. On soil it starts a new plant. */
export function flyGrain(world: CropWorld): void {
  const { crops, ground, air, clock } = world;
  if (crops.grains.length === 0) return;
  const { Position, Velocity, Grain } = world.components;
  const agent = { position: createVector(), velocity: createVector(), maxSpeed: 0 };
  const [target, force, wind] = [createVector(), createVector(), createVector()];
  for (let index = crops.grains.length - 1; index >= 0; index--) {
    const grain = crops.grains[index];
    const { x, y, z } = setVector(agent.position, Position.x[grain], Position.y[grain], Position.z[grain]);
    const clearance = y - surfaceAt(ground, x, z);
    if (clearance <= 0) {
      landGrain(world, grain);
      continue;
    }
    air.windAt(x, z, clearance, wind);
    setVector(agent.velocity, Velocity.x[grain], Velocity.y[grain], Velocity.z[grain]);
    agent.maxSpeed = STILL_AIR_SPEED + length3(wind.x, wind.y, wind.z);
    const [toX, toZ] = [Grain.targetX[grain], Grain.targetZ[grain]];
    seek(agent, setVector(target, toX, surfaceAt(ground, toX, toZ) - TARGET_DEPTH, toZ), force);
    Velocity.x[grain] = velocityAfterDrag(agent.velocity.x, wind.x, STEERING_RATE * force.x, DRAG, clock.delta);
    Velocity.y[grain] = velocityAfterDrag(agent.velocity.y, wind.y, STEERING_RATE * force.y, DRAG, clock.delta);
    Velocity.z[grain] = velocityAfterDrag(agent.velocity.z, wind.z, STEERING_RATE * force.z, DRAG, clock.delta);
    Position.x[grain] += Velocity.x[grain] * clock.delta;
    Position.y[grain] += Velocity.y[grain] * clock.delta;
    Position.z[grain] += Velocity.z[grain] * clock.delta;
  }
}

/** Replaces a grain with a volunteer (a self-sown plant), if there is soil and its field is under its limit. */
function landGrain(world: CropWorld, grain: Entity): void {
  const { crops, ground } = world;
  const { Position, Grain, Volunteer } = world.components;
  const [x, z, field] = [Position.x[grain], Position.z[grain], Grain.field[grain]];
  destroyEntity(world, grain);
  if (ground.soilAt(x, z) === 0 || crops.offspring[field] >= crops.fields[field].maxNewPlants) return;
  const plant = createEntity(world, [Position, Volunteer]);
  Position.x[plant] = x;
  Position.y[plant] = ground.heightAt(x, z);
  Position.z[plant] = z;
  Volunteer.field[plant] = field;
  Volunteer.sownAt[plant] = world.clock.seconds;
  crops.offspring[field]++;
}
