import type { Entity } from "../../core/entities.js";
import { TURN } from "../../core/maths.js";
import type { FaunaWorld } from "../world.js";

/** The rate, per second, at which a pose eases toward its target. */
const POSE_EASING = 6;
/** Radians a second. The limit keeps the animation from outrunning the simulation's steps. */
const MAX_PHASE_RATE = 100;

/**
 * Sets the rate, `Motion.beat`, of the animation cycle (wing beats, tail swings or strides), and eases its amplitude,
 * `Animal.effort`, toward a target.
 */
export function animateCycle(
  world: FaunaWorld,
  animal: Entity,
  cyclesPerSecond: number,
  amplitude: number,
  seconds: number,
): void {
  const { Animal, Motion } = world.components;
  Motion.beat[animal] = Math.min(MAX_PHASE_RATE, cyclesPerSecond * TURN);
  Animal.effort[animal] += (amplitude - Animal.effort[animal]) * POSE_EASING * seconds;
}

/** Eases the body's pitch and bank toward targets, in radians. */
export function easeTilt(world: FaunaWorld, animal: Entity, pitch: number, bank: number, seconds: number): void {
  const { Animal } = world.components;
  Animal.pitch[animal] += (pitch - Animal.pitch[animal]) * POSE_EASING * seconds;
  Animal.bank[animal] += (bank - Animal.bank[animal]) * POSE_EASING * seconds;
}
