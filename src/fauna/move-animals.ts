import type { Entity } from "../core/entities.js";
import { approach, clamp, wrapAngle } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { STEP } from "../core/world.js";
import { gaitOf } from "./media/gaits.js";
import type { Body } from "./species-schema.js";
import type { FaunaWorld } from "./world.js";

/** Turns and drives each animal toward its `Intent`, and moves it by exactly one step of its `Velocity`. */
export function moveAnimals(world: FaunaWorld): void {
  const { Animal } = world.components;
  const { animals, species } = world.fauna;
  for (let index = 0; index < animals.length; index++) {
    const animal = animals[index];
    const { body, habitat } = species[Animal.species[animal]];
    propel(world, animal, body);
    gaitOf(habitat).move(world, animal, body, habitat);
  }
}

/** Animals go the way they face. Integrating the force itself would slide them sideways and backwards. */
function propel(world: FaunaWorld, animal: Entity, body: Body): void {
  const { Animal, Intent, Motion, Velocity } = world.components;
  const offCourse = wrapAngle(Intent.heading[animal] - Animal.heading[animal]);
  const turn = clamp(offCourse * body.agility, -body.turnRate, body.turnRate);
  // Easing at four times the agility damps the turn critically: no snap, and no overshoot.
  Motion.turn[animal] += (turn - Motion.turn[animal]) * 4 * body.agility * STEP;
  const heading = wrapAngle(Animal.heading[animal] + Motion.turn[animal] * STEP);
  Animal.heading[animal] = heading;

  const slowedToTurn = Intent.speed[animal] * (1 - (offCourse * offCourse) / 2);
  const gain = body.acceleration * STEP;
  Motion.speed[animal] = approach(Motion.speed[animal], Math.max(body.minSpeed, slowedToTurn), gain);
  Motion.climb[animal] = approach(Motion.climb[animal], Intent.climb[animal], gain);

  Velocity.x[animal] = Motion.speed[animal] * sin(heading);
  Velocity.y[animal] = Motion.climb[animal];
  Velocity.z[animal] = Motion.speed[animal] * cos(heading);
}
