import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { approach, length2 } from "../../core/maths.js";
import { atan, cos, sin } from "../../core/portable-maths.js";
import type { Ground } from "../../core/surroundings.js";
import { BROWSING, GRAZING } from "../activities.js";
import type { Body, HabitatIn } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { beat, bump, findSafeWay, type Gait, lean } from "./gait.js";

const LOOK_AHEAD_IN_RADII = 7;
const LOOK_AHEAD_SECONDS = 0.8;
/** Strides a second at a walk. Slower than that, it takes shorter ones, and faster, longer ones up to a limit. */
const WALKING_PACE = 0.9;
const LONGEST_STRIDE = 2;
/** Legs take up the rest of a sideways slope. */
const SIDEWAYS_TILT = 0.35;
const SCRAMBLE = 1.5;
const SECONDS_BEFORE_SCRAMBLING = 20;
const SECONDS_BEFORE_CLIMBING = 16;
const HEAD_SPEED = 1.6;
const BROWSING_POSTURE = 0.3;

export const walking: Gait<HabitatIn<"land">> = {
  stepsPerThought: 6,
  stepsPerMove: 3,

  guide(world, animal, body, habitat): void {
    const { desired } = world.fauna.thought;
    if (world.components.Mind.activity[animal] === GRAZING) setVector(desired, 0, 0, 0);
    else if (!mustScramble(world, animal, habitat))
      findSafeWay(
        world,
        animal,
        Math.max(LOOK_AHEAD_IN_RADII * body.radius, length2(desired.x, desired.z) * LOOK_AHEAD_SECONDS),
      );
  },

  move(world, animal, body, habitat, seconds): void {
    const { Motion, Position, Velocity } = world.components;
    if (Motion.speed[animal] > 0 && !canStep(world, animal, habitat, seconds)) bump(world, animal);
    const x = Position.x[animal] + Velocity.x[animal] * seconds;
    const z = Position.z[animal] + Velocity.z[animal] * seconds;
    Velocity.y[animal] = (world.ground.heightAt(x, z) - Position.y[animal]) / seconds;
    pose(world, animal, body, seconds);
  },

  /** A straight line between two footholds would leave the ground where that bends. */
  settle({ ground, components: { Motion, Position } }, animals): void {
    for (const animal of animals)
      if (Motion.speed[animal] > 0) Position.y[animal] = ground.heightAt(Position.x[animal], Position.z[animal]);
  },
};

/** On or among steep rocks every way looks barred, so it goes by feel, and turns where it bumps. */
function mustScramble(
  { components, fauna, ground }: FaunaWorld,
  animal: Entity,
  { maxSlope }: HabitatIn<"land">,
): boolean {
  const { x, z } = fauna.thought.agent.position;
  return components.Mind.stalled[animal] > SECONDS_BEFORE_SCRAMBLING || ground.slopeAt(x, z) > maxSlope;
}

function canStep(world: FaunaWorld, animal: Entity, habitat: HabitatIn<"land">, seconds: number): boolean {
  const { Animal, Mind, Position, Velocity } = world.components;
  const { ground } = world;
  const { senses, species } = world.fauna;
  const { x, y, z } = setVector(senses.position, Position.x[animal], Position.y[animal], Position.z[animal]);
  const dx = Velocity.x[animal] * seconds;
  const dz = Velocity.z[animal] * seconds;
  const length = length2(dx, dz);
  // The longer it has been penned in by rocks, the steeper the way out that it will take.
  const steepest = habitat.maxSlope * Math.max(1, Mind.stalled[animal] / SECONDS_BEFORE_CLIMBING);
  // One that a flood or a landslip has caught must be free to walk out.
  if (!hasFooting(ground, steepest, x + dx, z + dz)) return !hasFooting(ground, steepest, x, z);
  // A corner of water could lie between the two ends.
  for (let step = 1; step < walking.stepsPerMove; step++)
    if (ground.waterAt(x + (dx * step) / walking.stepsPerMove, z + (dz * step) / walking.stepsPerMove) > 0)
      return ground.waterAt(x, z) > 0;
  if (Math.abs(ground.heightAt(x + dx, z + dz) - y) > 2 * steepest * length) return false;
  senses.lookAs(species[Animal.species[animal]]);
  return senses.clearOfObstacles(dx / length, dz / length, length, 1) === length;
}

/** It steers by its `maxSlope`, but scrambles over a steeper patch that its probes missed. */
function hasFooting(ground: Ground, steepest: number, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.slopeAt(x, z) <= SCRAMBLE * steepest;
}

function pose(world: FaunaWorld, animal: Entity, body: Body, seconds: number): void {
  const { Animal, Mind, Motion, Position, Velocity } = world.components;
  // Turning on the spot takes steps too.
  const footSpeed = Math.max(
    length2(Motion.speed[animal], Velocity.y[animal]),
    Math.abs(Motion.turn[animal]) * body.radius,
  );
  const pace = footSpeed / (body.stride * Animal.size[animal]);
  const strideLength = Math.min(pace / WALKING_PACE, Math.sqrt(pace / WALKING_PACE), LONGEST_STRIDE);
  // The legs swing as far as the effort says, so this rate keeps a hoof still on the ground.
  beat(world, animal, pace / Math.max(0.1, Animal.effort[animal]), strideLength, seconds);

  const normal = world.ground.normalAt(Position.x[animal], Position.z[animal], world.fauna.scratch);
  const facingX = sin(Animal.heading[animal]);
  const facingZ = cos(Animal.heading[animal]);
  const riseAhead = -(normal.x * facingX + normal.z * facingZ) / normal.y;
  const fallAside = (normal.x * facingZ - normal.z * facingX) / normal.y;
  lean(world, animal, atan(riseAhead), SIDEWAYS_TILT * atan(fallAside), seconds);

  const activity = Mind.activity[animal];
  const lowered =
    Motion.speed[animal] > 0 ? 0 : activity === GRAZING ? 1 : activity === BROWSING ? BROWSING_POSTURE : 0;
  Animal.posture[animal] = approach(Animal.posture[animal], lowered, HEAD_SPEED * seconds);
}
