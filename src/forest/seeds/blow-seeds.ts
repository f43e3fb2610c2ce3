import type { Entity } from "../../core/entities.js";
import { createVector, type Vector } from "../../core/geometry.js";
import type { ForestWorld } from "../world.js";
import { seedsInTurn } from "./turns.js";

/** Notes the wind round each seed whose turn it is. */
export function blowSeeds(world: ForestWorld): void {
  const { seeds } = world.forest;
  const wind = createVector();
  const { first, end } = seedsInTurn(world.clock, seeds.length);
  for (let index = first; index < end; index++) noteWind(world, seeds[index], wind);
}

export function noteWind(
  { air, components: { Position, Seed } }: ForestWorld,
  seed: Entity,
  wind: Vector = createVector(),
): void {
  air.windAt(Position.x[seed], Position.z[seed], Position.y[seed] - Seed.floor[seed], wind);
  Seed.airX[seed] = wind.x + Seed.eddyX[seed];
  Seed.airZ[seed] = wind.z + Seed.eddyZ[seed];
}
