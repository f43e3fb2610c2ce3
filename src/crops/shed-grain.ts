import { createEntity } from "../core/entities.js";
import { createVector } from "../core/geometry.js";
import { TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { between } from "../core/random.js";
import { growthOfField, RIPE } from "./growth.js";
import type { CropWorld } from "./world.js";

/** Metres from the ground to an ear of wheat. */
const EAR_HEIGHT = 1;
/** Each grain lands in a disc, centred as far downwind as the wind at ear height travels in this many seconds. */
export const CARRY_SECONDS = 3;
/** The radius of the landing disc, in metres. */
export const DISC_RADIUS = 3;

/** Ripe wheat fields release grains, each with a landing point drawn from a disc that lies downwind. */
export function shedGrain(world: CropWorld): void {
  const { crops, clock } = world;
  for (let index = 0; index < crops.fields.length; index++) {
    const field = crops.fields[index];
    if (growthOfField(field, clock.seconds) < RIPE || !world.ground.isLoaded(field.x, field.z)) continue;
    // Random rounding keeps the mean rate when less than one grain is due in a step.
    const count = Math.floor(field.grainsPerSecond * clock.delta + crops.random());
    for (let grain = 0; grain < count; grain++) shedOne(world, index);
  }
}

function shedOne(world: CropWorld, index: number): void {
  const { crops, ground } = world;
  const { Position, Velocity, Grain } = world.components;
  const field = crops.fields[index];
  const x = field.x + field.width * between(crops.random, -0.5, 0.5);
  const z = field.z + field.depth * between(crops.random, -0.5, 0.5);
  if (ground.biomeAt(x, z) !== "field") return;
  const wind = world.air.windAt(x, z, EAR_HEIGHT, createVector());
  const [angle, radius] = [TURN * crops.random(), DISC_RADIUS * Math.sqrt(crops.random())];
  const grain = createEntity(world, [Position, Velocity, Grain]);
  Position.x[grain] = x;
  Position.y[grain] = ground.heightAt(x, z) + EAR_HEIGHT;
  Position.z[grain] = z;
  Velocity.x[grain] = wind.x;
  Velocity.y[grain] = between(crops.random, 1, 6);
  Velocity.z[grain] = wind.z;
  Grain.field[grain] = index;
  Grain.targetX[grain] = x + CARRY_SECONDS * wind.x + radius * cos(angle);
  Grain.targetZ[grain] = z + CARRY_SECONDS * wind.z + radius * sin(angle);
}
