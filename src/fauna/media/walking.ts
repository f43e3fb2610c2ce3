import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { approach, length2 } from "../../core/maths.js";
import { atan, cos, sin } from "../../core/portable-maths.js";
import { STEP } from "../../core/world.js";
import type { Body, HabitatIn } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { advance, beat, bump, findSafeWay, type Gait, lean } from "./gait.js";
import { land } from "./land.js";

const LOOK_AHEAD = 2.5;
/** Metres a second at which the legs swing fully. */
const FULL_STRIDE_SPEED = 0.35;
/** Legs take up the rest of a sideways slope. */
const SIDEWAYS_TILT = 0.35;
const HEAD_SPEED = 1.6;

export const walking: Gait<HabitatIn<"land">> = {
  guide(world, animal): void {
    if (world.components.Mind.feeding[animal]) setVector(world.fauna.thought.desired, 0, 0, 0);
    else findSafeWay(world, animal, LOOK_AHEAD);
  },

  move(world, animal, body, habitat): void {
    const { Motion, Position, Velocity } = world.components;
    if (Motion.speed[animal] > 0 && !canStep(world, animal, habitat)) bump(world, animal);
    const x = Position.x[animal] + Velocity.x[animal] * STEP;
    const z = Position.z[animal] + Velocity.z[animal] * STEP;
    const foot = world.ground.heightAt(x, z);
    Velocity.y[animal] = (foot - Position.y[animal]) / STEP;
    advance(world, animal);
    // The velocity is single precision, and would leave the foot a hair off the ground.
    Position.y[animal] = foot;
    pose(world, animal, body);
  },
};

function canStep(world: FaunaWorld, animal: Entity, habitat: HabitatIn<"land">): boolean {
  const { Animal, Position, Velocity } = world.components;
  const { ground } = world;
  const { senses, species } = world.fauna;
  const { x, y, z } = setVector(senses.position, Position.x[animal], Position.y[animal], Position.z[animal]);
  const dx = Velocity.x[animal] * STEP;
  const dz = Velocity.z[animal] * STEP;
  const length = length2(dx, dz);
  // One that a flood or a landslip has caught must be free to walk out.
  if (!land.suits(ground, habitat, x + dx, z + dz)) return !land.suits(ground, habitat, x, z);
  if (Math.abs(ground.heightAt(x + dx, z + dz) - y) > 2 * habitat.maxSlope * length) return false;
  senses.species = species[Animal.species[animal]];
  return senses.clearOfTrunks(dx / length, dz / length, length, 1) === length;
}

function pose(world: FaunaWorld, animal: Entity, body: Body): void {
  const { Animal, Mind, Motion, Position, Velocity } = world.components;
  // Turning on the spot takes steps too.
  const footSpeed = Math.max(
    length2(Motion.speed[animal], Velocity.y[animal]),
    Math.abs(Motion.turn[animal]) * body.radius,
  );
  const strides = (footSpeed * STEP) / (body.stride * Animal.size[animal]);
  beat(world, animal, strides % 1, Math.min(1, footSpeed / FULL_STRIDE_SPEED));

  const normal = world.ground.normalAt(Position.x[animal], Position.z[animal], world.fauna.scratch);
  const facingX = sin(Animal.heading[animal]);
  const facingZ = cos(Animal.heading[animal]);
  const riseAhead = -(normal.x * facingX + normal.z * facingZ) / normal.y;
  const fallAside = (normal.x * facingZ - normal.z * facingX) / normal.y;
  lean(world, animal, atan(riseAhead), SIDEWAYS_TILT * atan(fallAside));

  const lowered = Motion.speed[animal] === 0 ? Mind.feeding[animal] : 0;
  Animal.grazing[animal] = approach(Animal.grazing[animal], lowered, HEAD_SPEED * STEP);
}
