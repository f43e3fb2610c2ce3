import { createVector } from "../../core/geometry.js";
import type { ForestWorld } from "../world.js";
import { seedsInTurn } from "./turns.js";

/** Notes the wind round each seed whose turn it is. */
export function blowSeeds({ forest: { seeds }, air, clock, components: { Position, Seed } }: ForestWorld): void {
  const wind = createVector();
  const { first, end } = seedsInTurn(clock, seeds.length);
  for (let index = first; index < end; index++) {
    const seed = seeds[index];
    air.windAt(Position.x[seed], Position.z[seed], Position.y[seed] - Seed.floor[seed], wind);
    Seed.airX[seed] = wind.x + Seed.eddyX[seed];
    Seed.airZ[seed] = wind.z + Seed.eddyZ[seed];
  }
}
