import type { Entity } from "../../core/entities.js";
import { clamp, lerp } from "../../core/maths.js";
import { STEP } from "../../core/world.js";
import type { Body, HabitatIn } from "../species-schema.js";
import type { FaunaWorld } from "../world.js";
import { beat, bump, findSafeWay, type Gait, lean } from "./gait.js";

const LOOK_AHEAD = 3;
/** Per second: how firmly it returns to its cruising depth, and how firmly it backs off the bed and the surface. */
const DEPTH_PULL = 0.06;
const EDGE_PUSH = 1.5;
/** Tail swings a second when it is barely moving. */
const IDLE_BEAT = 0.8;
const BANK_PER_TURN = 0.1;
/** No bed rises more steeply than this, so one that is far enough below need not be looked at in each step. */
const STEEPEST_BED = 4;
/** Metres. */
const [SEA_LEVEL_SLACK, SKIN] = [1e-6, 0.005];

export const swimming: Gait<HabitatIn<"water">> = {
  stepsPerThought: 12,
  stepsPerMove: 6,

  guide(world, animal, body, { cruisingDepth }): void {
    const { agent, desired } = world.fauna.thought;
    const { position, velocity } = agent;
    findSafeWay(world, animal, LOOK_AHEAD);
    const depth = world.ground.waterAt(position.x, position.z);
    const surface = world.ground.heightAt(position.x, position.z) + depth;
    const bedAhead = world.ground.heightAt(position.x + velocity.x, position.z + velocity.z);
    const margin = 2 * body.radius;
    desired.y += (surface - Math.min(cruisingDepth, depth / 2) - position.y) * DEPTH_PULL;
    desired.y = Math.max(desired.y, (bedAhead + margin - position.y) * EDGE_PUSH);
    desired.y = Math.min(desired.y, (surface - margin - position.y) * EDGE_PUSH);
  },

  move(world, animal, body, habitat, seconds): void {
    const { Animal, Motion, Velocity } = world.components;
    if (!keepInWater(world, animal, body, habitat, seconds)) {
      bump(world, animal);
      Velocity.y[animal] = 0;
    }
    const speed = Motion.speed[animal];
    const swings = IDLE_BEAT + speed / (body.stride * Animal.size[animal]);
    beat(world, animal, swings, lerp(0.5, 1, speed / body.maxSpeed), seconds);
    const pitch = clamp(Velocity.y[animal] / (speed + body.climbSpeed), -0.6, 0.6);
    lean(world, animal, pitch, Motion.turn[animal] * BANK_PER_TURN, seconds);
  },
};

/** Trims the climb so that the move ends between bed and surface, and says whether it can be made. */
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
  // A little shallower than it steers for, so that cutting a corner does not stop it dead.
  if (depth < Math.max(0.75 * minDepth, 2 * body.radius)) return false;
  const bed = world.ground.heightAt(x, z) - Position.y[animal];
  const climb = clamp(Velocity.y[animal], (bed + body.radius) / seconds, (bed + depth - body.radius) / seconds);
  Velocity.y[animal] = climb;
  const isOpenSea =
    bed + depth + Position.y[animal] < SEA_LEVEL_SLACK && -bed > STEEPEST_BED * Motion.speed[animal] * seconds;
  return Math.abs(climb) <= body.maxSpeed && (isOpenSea || isWetAllTheWay(world, animal));
}

/** A rock, or the corner of a lake, may lie between the two ends of a move. */
function isWetAllTheWay({ ground, components: { Position, Velocity } }: FaunaWorld, animal: Entity): boolean {
  for (let step = 1; step < swimming.stepsPerMove; step++) {
    const x = Position.x[animal] + Velocity.x[animal] * STEP * step;
    const z = Position.z[animal] + Velocity.z[animal] * STEP * step;
    const aboveBed = Position.y[animal] + Velocity.y[animal] * STEP * step - ground.heightAt(x, z);
    if (aboveBed < SKIN || aboveBed > ground.waterAt(x, z) - SKIN) return false;
  }
  return true;
}
