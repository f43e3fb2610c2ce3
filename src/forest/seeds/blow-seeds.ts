import type { Entity } from "../../core/entities.js";
import { createVector, type Vector } from "../../core/geometry.js";
import type { ForestWorld } from "../world.js";
import { seedsDueForUpdate } from "./time-slicing.js";

/** Samples the wind at the seeds. It is time-sliced, so each seed is updated once in a few steps. */
export function blowSeeds(world: ForestWorld): void {
  const { seeds } = world.forest;
  const wind = createVector();
  const { first, end } = seedsDueForUpdate(world.clock, seeds.length);
  for (let index = first; index < end; index++) sampleWindAtSeed(world, seeds[index], wind);
}

/** Sets the air velocity that drags a seed: the wind there, plus its own turbulence. `wind` is scratch space. */
export function sampleWindAtSeed(
  { air, components: { Position, Seed } }: ForestWorld,
  seed: Entity,
  wind: Vector = createVector(),
): void {
  // `floor` is the height of the surface below the seed.
  air.windAt(Position.x[seed], Position.z[seed], Position.y[seed] - Seed.floor[seed], wind);
  Seed.airX[seed] = wind.x + Seed.eddyX[seed];
  Seed.airZ[seed] = wind.z + Seed.eddyZ[seed];
}
