import type { Entity } from "../core/entities.js";
import { approach, clamp, TURN, wrapAngle } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { rangeForStep, STEP } from "../core/world.js";
import { locomotionOf } from "./locomotion/locomotion-of.js";
import type { Body } from "./species/species-schema.js";
import type { FaunaWorld } from "./world.js";

/**
 * Moves every animal by exactly one step of its `Velocity`. Velocities are costly to check against the terrain, so they
 * are time-sliced: each step updates a part of each population, for several steps ahead.
 */
export function moveAnimals(world: FaunaWorld): void {
  for (const population of world.fauna.populations) {
    const {
      members,
      species: { body, habitat },
    } = population;
    const locomotion = locomotionOf(habitat);
    const seconds = locomotion.stepsPerMove * STEP;
    // A change to the members shifts the slices, so all are updated: none may move further than it was checked for.
    const slices = population.isDirty ? 1 : locomotion.stepsPerMove;
    const { first, end } = rangeForStep(world.clock, members.length, slices);
    population.isDirty = false;
    for (let index = first; index < end; index++) {
      followIntent(world, members[index], body, seconds);
      locomotion.prepareMove(world, members[index], body, habitat, seconds);
    }
    integrate(world, members);
    locomotion.afterMove?.(world, members);
  }
}

/**
 * Eases the turn rate, speed and climb toward the animal's last steering decision (`Intent`), and points `Velocity`
 * the way that it faces. Integrating the steering force itself would slide animals sideways and backwards.
 */
function followIntent(world: FaunaWorld, animal: Entity, body: Body, seconds: number): void {
  const { Animal, Intent, Motion, Velocity } = world.components;
  const headingError = wrapAngle(Intent.heading[animal] - Animal.heading[animal]);
  const turn = clamp(headingError * body.agility, -body.turnRate, body.turnRate);
  // `agility` is the turn rate for each radian of error.
  // Easing at four times the agility damps the turn critically: no snap, and no overshoot.
  Motion.turn[animal] += (turn - Motion.turn[animal]) * Math.min(1, 4 * body.agility * seconds);
  const heading = Animal.heading[animal] + (Motion.turn[animal] * seconds) / 2;

  const speedInTurn = Intent.speed[animal] * (1 - (headingError * headingError) / 2);
  const maxSpeedChange = body.acceleration * seconds;
  const minSpeed = Math.min(body.minSpeed, Intent.speed[animal]);
  Motion.speed[animal] = approach(Motion.speed[animal], Math.max(minSpeed, speedInTurn), maxSpeedChange);
  Motion.climb[animal] = approach(Motion.climb[animal], Intent.climb[animal], 2 * maxSpeedChange);

  Velocity.x[animal] = Motion.speed[animal] * sin(heading);
  Velocity.y[animal] = Motion.climb[animal];
  Velocity.z[animal] = Motion.speed[animal] * cos(heading);
}

/** Advances each animal's position, heading and animation phase by one step. */
function integrate({ components }: FaunaWorld, animals: readonly Entity[]): void {
  const { x, y, z } = components.Position;
  const { x: velocityX, y: velocityY, z: velocityZ } = components.Velocity;
  const { heading, phase } = components.Animal;
  const { turn, beat: phaseRate } = components.Motion;
  for (let index = 0; index < animals.length; index++) {
    const animal = animals[index];
    x[animal] += velocityX[animal] * STEP;
    y[animal] += velocityY[animal] * STEP;
    z[animal] += velocityZ[animal] * STEP;
    const nextHeading = heading[animal] + turn[animal] * STEP;
    heading[animal] =
      nextHeading > Math.PI ? nextHeading - TURN : nextHeading < -Math.PI ? nextHeading + TURN : nextHeading;
    const nextPhase = phase[animal] + phaseRate[animal] * STEP;
    phase[animal] = nextPhase < TURN ? nextPhase : nextPhase - TURN;
  }
}
