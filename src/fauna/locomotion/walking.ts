import type { Entity } from "../../core/entities.js";
import { setVector } from "../../core/geometry.js";
import { approach, length2 } from "../../core/maths.js";
import { atan, cos, sin } from "../../core/portable-maths.js";
import type { Ground } from "../../core/surroundings.js";
import { BROWSING, GRAZING } from "../activities.js";
import type { Body, HabitatIn } from "../species/species-schema.js";
import type { FaunaWorld } from "../world.js";
import { steerAroundHazards, stopAndTurnAway } from "./avoidance.js";
import type { Locomotion } from "./locomotion.js";
import { animateCycle, easeTilt } from "./pose.js";

/** An animal looks ahead by so many body radii or so many seconds of travel, whichever is further. */
const LOOK_AHEAD_IN_RADII = 7;
const LOOK_AHEAD_SECONDS = 0.8;
/** Strides a second at a walk. A slower animal takes shorter strides, and a faster one longer strides. */
const WALKING_STRIDE_RATE = 0.9;
/** The longest stride, as a multiple of a walking one. */
const MAX_STRIDE_SCALE = 2;
/** The body banks by this fraction of a sideways slope. The legs take up the rest. */
const SIDEWAYS_TILT = 0.35;
/** An animal steers by its `maxSlope`, but can cross a patch this many times as steep that its probes missed. */
const SLOPE_TOLERANCE = 1.5;
/** Once stuck in one spot for this long (`Mind.stalled`), an animal stops steering round hazards. */
const STUCK_SECONDS_TO_SKIP_AVOIDANCE = 20;
/** Once stuck for this long, an animal accepts steeper and steeper slopes. */
const STUCK_SECONDS_TO_CLIMB = 16;
/** The change in `Animal.posture` per second. It is 0 with the head up, and 1 with the head down to graze. */
const POSTURE_RATE = 1.6;
/** The posture for eating a sapling. */
const BROWSING_POSTURE = 0.3;

/** Walking: follows the ground, and keeps out of water, off steep slopes and clear of trunks and boulders. */
export const walking: Locomotion<HabitatIn<"land">> = {
  stepsPerDecision: 6,
  stepsPerMove: 3,

  avoidHazards(world, animal, body, habitat): void {
    const { desired } = world.fauna.steering;
    if (world.components.Mind.activity[animal] === GRAZING) setVector(desired, 0, 0, 0);
    else if (!shouldSkipAvoidance(world, animal, habitat))
      steerAroundHazards(
        world,
        animal,
        Math.max(LOOK_AHEAD_IN_RADII * body.radius, length2(desired.x, desired.z) * LOOK_AHEAD_SECONDS),
      );
  },

  prepareMove(world, animal, body, habitat, seconds): void {
    const { Motion, Position, Velocity } = world.components;
    if (Motion.speed[animal] > 0 && !canStep(world, animal, habitat, seconds)) stopAndTurnAway(world, animal);
    const x = Position.x[animal] + Velocity.x[animal] * seconds;
    const z = Position.z[animal] + Velocity.z[animal] * seconds;
    Velocity.y[animal] = (world.ground.heightAt(x, z) - Position.y[animal]) / seconds;
    pose(world, animal, body, seconds);
  },

  /** Snaps moving animals to the ground, since a straight move would leave it wherever the slope changes. */
  afterMove({ ground, components: { Motion, Position } }, animals): void {
    for (const animal of animals)
      if (Motion.speed[animal] > 0) Position.y[animal] = ground.heightAt(Position.x[animal], Position.z[animal]);
  },
};

/** Among steep rocks every direction looks blocked, so the animal walks straight on, and turns when it bumps. */
function shouldSkipAvoidance(
  { components, fauna, ground }: FaunaWorld,
  animal: Entity,
  { maxSlope }: HabitatIn<"land">,
): boolean {
  const { x, z } = fauna.steering.agent.position;
  return components.Mind.stalled[animal] > STUCK_SECONDS_TO_SKIP_AVOIDANCE || ground.slopeAt(x, z) > maxSlope;
}

/** Whether the next `seconds` at the current velocity are clear of water, cliffs, trunks and boulders. */
function canStep(world: FaunaWorld, animal: Entity, habitat: HabitatIn<"land">, seconds: number): boolean {
  const { Animal, Mind, Position, Velocity } = world.components;
  const { ground } = world;
  const { sensor, species } = world.fauna;
  const { x, y, z } = setVector(sensor.position, Position.x[animal], Position.y[animal], Position.z[animal]);
  const dx = Velocity.x[animal] * seconds;
  const dz = Velocity.z[animal] * seconds;
  const length = length2(dx, dz);
  // The longer an animal has been penned in by rocks, the steeper the way out that it will take.
  const slopeLimit = habitat.maxSlope * Math.max(1, Mind.stalled[animal] / STUCK_SECONDS_TO_CLIMB);
  // An animal that a flood or a landslip has caught must be free to walk out.
  if (!hasFooting(ground, slopeLimit, x + dx, z + dz)) return !hasFooting(ground, slopeLimit, x, z);
  // A corner of water could lie between the two ends.
  for (let step = 1; step < walking.stepsPerMove; step++)
    if (ground.waterAt(x + (dx * step) / walking.stepsPerMove, z + (dz * step) / walking.stepsPerMove) > 0)
      return ground.waterAt(x, z) > 0;
  if (Math.abs(ground.heightAt(x + dx, z + dz) - y) > 2 * slopeLimit * length) return false;
  sensor.setSpecies(species[Animal.species[animal]]);
  const radiusScale = 1;
  return sensor.distanceToObstacle(dx / length, dz / length, length, radiusScale) === length;
}

function hasFooting(ground: Ground, slopeLimit: number, x: number, z: number): boolean {
  return ground.waterAt(x, z) === 0 && ground.slopeAt(x, z) <= SLOPE_TOLERANCE * slopeLimit;
}

function pose(world: FaunaWorld, animal: Entity, body: Body, seconds: number): void {
  const { Animal, Mind, Motion, Position, Velocity } = world.components;
  // Turning on the spot takes steps too.
  const footSpeed = Math.max(
    length2(Motion.speed[animal], Velocity.y[animal]),
    Math.abs(Motion.turn[animal]) * body.radius,
  );
  const strideRate = footSpeed / (body.stride * Animal.size[animal]);
  const strideScale = Math.min(
    strideRate / WALKING_STRIDE_RATE,
    Math.sqrt(strideRate / WALKING_STRIDE_RATE),
    MAX_STRIDE_SCALE,
  );
  // `Animal.effort` scales the swing of the legs, so dividing by it keeps the feet from sliding.
  animateCycle(world, animal, strideRate / Math.max(0.1, Animal.effort[animal]), strideScale, seconds);

  const normal = world.ground.normalAt(Position.x[animal], Position.z[animal], world.fauna.scratchVector);
  const facingX = sin(Animal.heading[animal]);
  const facingZ = cos(Animal.heading[animal]);
  const riseAhead = -(normal.x * facingX + normal.z * facingZ) / normal.y;
  const fallAside = (normal.x * facingZ - normal.z * facingX) / normal.y;
  easeTilt(world, animal, atan(riseAhead), SIDEWAYS_TILT * atan(fallAside), seconds);

  const activity = Mind.activity[animal];
  const posture =
    Motion.speed[animal] > 0 ? 0 : activity === GRAZING ? 1 : activity === BROWSING ? BROWSING_POSTURE : 0;
  Animal.posture[animal] = approach(Animal.posture[animal], posture, POSTURE_RATE * seconds);
}
