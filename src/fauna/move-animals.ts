import type { Entity } from "../core/entities.js";
import { approach, clamp, TURN, wrapAngle } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { rangeForStep, STEP } from "../core/world.js";
import { gaitOf } from "./media/gaits.js";
import type { Body } from "./species-schema.js";
import type { FaunaWorld } from "./world.js";

/** Sets the course of each animal whose turn it is, and then moves every one by exactly a step of its `Velocity`. */
export function moveAnimals(world: FaunaWorld): void {
  for (const kind of world.fauna.kinds) {
    const {
      members,
      species: { body, habitat },
    } = kind;
    const gait = gaitOf(habitat);
    const seconds = gait.stepsPerMove * STEP;
    // A change to the list shifts the turns, and no animal may go on for longer than its way was checked.
    const { first, end } = rangeForStep(world.clock, members.length, kind.isDisturbed ? 1 : gait.stepsPerMove);
    kind.isDisturbed = false;
    for (let rank = first; rank < end; rank++) {
      propel(world, members[rank], body, seconds);
      gait.move(world, members[rank], body, habitat, seconds);
    }
    glide(world, members);
    gait.settle?.(world, members);
  }
}

/** Animals go the way they face. Integrating the force itself would slide them sideways and backwards. */
function propel(world: FaunaWorld, animal: Entity, body: Body, seconds: number): void {
  const { Animal, Intent, Motion, Velocity } = world.components;
  const offCourse = wrapAngle(Intent.heading[animal] - Animal.heading[animal]);
  const turn = clamp(offCourse * body.agility, -body.turnRate, body.turnRate);
  // Easing at four times the agility damps the turn critically: no snap, and no overshoot.
  Motion.turn[animal] += (turn - Motion.turn[animal]) * Math.min(1, 4 * body.agility * seconds);
  const heading = Animal.heading[animal] + (Motion.turn[animal] * seconds) / 2;

  const slowedToTurn = Intent.speed[animal] * (1 - (offCourse * offCourse) / 2);
  const gain = body.acceleration * seconds;
  const slowest = Math.min(body.minSpeed, Intent.speed[animal]);
  Motion.speed[animal] = approach(Motion.speed[animal], Math.max(slowest, slowedToTurn), gain);
  Motion.climb[animal] = approach(Motion.climb[animal], Intent.climb[animal], 2 * gain);

  Velocity.x[animal] = Motion.speed[animal] * sin(heading);
  Velocity.y[animal] = Motion.climb[animal];
  Velocity.z[animal] = Motion.speed[animal] * cos(heading);
}

function glide({ components }: FaunaWorld, animals: readonly Entity[]): void {
  const { x, y, z } = components.Position;
  const { x: speedX, y: speedY, z: speedZ } = components.Velocity;
  const { heading, phase } = components.Animal;
  const { turn, beat } = components.Motion;
  for (let rank = 0; rank < animals.length; rank++) {
    const animal = animals[rank];
    x[animal] += speedX[animal] * STEP;
    y[animal] += speedY[animal] * STEP;
    z[animal] += speedZ[animal] * STEP;
    const turned = heading[animal] + turn[animal] * STEP;
    heading[animal] = turned > Math.PI ? turned - TURN : turned < -Math.PI ? turned + TURN : turned;
    const beaten = phase[animal] + beat[animal] * STEP;
    phase[animal] = beaten < TURN ? beaten : beaten - TURN;
  }
}
