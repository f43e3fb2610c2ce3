import type { Entity } from "../../core/entities.js";
import { clamp, lerp } from "../../core/maths.js";
import { STEP } from "../../core/world.js";
import type { Body, HabitatIn } from "../species/species-schema.js";
import type { FaunaWorld } from "../world.js";
import { steerAroundHazards, stopAndTurnAway } from "./avoidance.js";
import type { Locomotion } from "./locomotion.js";
import { animateCycle, easeTilt } from "./pose.js";

const LOOK_AHEAD_METRES = 3;
/** Gains, per second: toward the cruising depth, and away from the bed and the surface. */
const DEPTH_GAIN = 0.06;
const BOUNDARY_GAIN = 1.5;
/** Tail swings a second when a fish is barely moving. */
const IDLE_SWING_RATE = 0.8;
/** Radians of bank for each radian a second of turn. */
const BANK_PER_TURN = 0.1;
/** No sea bed is steeper than this rise over run, so a bed far enough below need not be tested at every step. */
const MAX_BED_SLOPE = 4;
/** A surface below this many metres is the sea's, allowing for rounding. */
const SEA_LEVEL_TOLERANCE = 1e-6;
/** The least gap, in metres, to the bed and the surface part of the way through a move. */
const MIN_GAP = 0.005;

/** Swimming: steers clear of shallows, and stays between the bed and the surface. */
export const swimming: Locomotion<HabitatIn<"water">> = {
  stepsPerDecision: 12,
  stepsPerMove: 6,

  avoidHazards(world, animal, body, { cruisingDepth }): void {
    const { agent, desired } = world.fauna.steering;
    const { position, velocity } = agent;
    steerAroundHazards(world, animal, LOOK_AHEAD_METRES);
    const depth = world.ground.waterAt(position.x, position.z);
    const surface = world.ground.heightAt(position.x, position.z) + depth;
    const bedAhead = world.ground.heightAt(position.x + velocity.x, position.z + velocity.z);
    const margin = 2 * body.radius;
    desired.y += (surface - Math.min(cruisingDepth, depth / 2) - position.y) * DEPTH_GAIN;
    desired.y = Math.max(desired.y, (bedAhead + margin - position.y) * BOUNDARY_GAIN);
    desired.y = Math.min(desired.y, (surface - margin - position.y) * BOUNDARY_GAIN);
  },

  prepareMove(world, animal, body, habitat, seconds): void {
    const { Animal, Motion, Velocity } = world.components;
    if (!keepInWater(world, animal, body, habitat, seconds)) {
      stopAndTurnAway(world, animal);
      Velocity.y[animal] = 0;
    }
    const speed = Motion.speed[animal];
    // `body.stride` is the metres that one tail swing covers.
    const swingsPerSecond = IDLE_SWING_RATE + speed / (body.stride * Animal.size[animal]);
    const amplitude = lerp(0.5, 1, speed / body.maxSpeed);
    animateCycle(world, animal, swingsPerSecond, amplitude, seconds);
    const pitch = clamp(Velocity.y[animal] / (speed + body.climbSpeed), -0.6, 0.6);
    easeTilt(world, animal, pitch, Motion.turn[animal] * BANK_PER_TURN, seconds);
  },
};

/** Clamps the vertical velocity so that the move ends between bed and surface. Returns false if the move is blocked. */
function keepInWater(
  world: FaunaWorld,
  animal: Entity,
  body: Body,
  { minDepth }: HabitatIn<"water">,
  seconds: number,
): boolean {
  const { Motion, Position, Velocity } = world.components;
  const x = Position.x[animal] + Velocity.x[animal] * seconds;
  const z = Position.z[animal] + Velocity.z[animal] * seconds;
  const depth = world.ground.waterAt(x, z);
  // The limit is a little shallower than the fish steers for, so that cutting a corner does not stop it dead.
  if (depth < Math.max(0.75 * minDepth, 2 * body.radius)) return false;
  const bedOffset = world.ground.heightAt(x, z) - Position.y[animal];
  const climb = clamp(
    Velocity.y[animal],
    (bedOffset + body.radius) / seconds,
    (bedOffset + depth - body.radius) / seconds,
  );
  Velocity.y[animal] = climb;
  const isOpenSea =
    bedOffset + depth + Position.y[animal] < SEA_LEVEL_TOLERANCE &&
    -bedOffset > MAX_BED_SLOPE * Motion.speed[animal] * seconds;
  return Math.abs(climb) <= body.maxSpeed && (isOpenSea || isWetAllTheWay(world, animal));
}

/** Tests each step of a move, since a rock or the corner of a lake may lie between its two ends. */
function isWetAllTheWay({ ground, components: { Position, Velocity } }: FaunaWorld, animal: Entity): boolean {
  for (let step = 1; step < swimming.stepsPerMove; step++) {
    const x = Position.x[animal] + Velocity.x[animal] * STEP * step;
    const z = Position.z[animal] + Velocity.z[animal] * STEP * step;
    const aboveBed = Position.y[animal] + Velocity.y[animal] * STEP * step - ground.heightAt(x, z);
    if (aboveBed < MIN_GAP || aboveBed > ground.waterAt(x, z) - MIN_GAP) return false;
  }
  return true;
}
