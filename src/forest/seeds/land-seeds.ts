import type { Entity } from "../../core/entities.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { ForestWorld } from "../world.js";
import { seedsInTurn } from "./turns.js";

const MAX_FLIGHT_SECONDS = 45;
/** A seed this close to the ground is watched in every step, and not only in its turn. */
const LOW = 1;

/** Lists the seeds whose flight is over: on the ground, in water, off the map, or aloft too long. */
export function landSeeds(world: ForestWorld): void {
  const { forest, clock } = world;
  const { seeds } = forest;
  const { y } = world.components.Position;
  const { age, floor } = world.components.Seed;
  const { first, end } = seedsInTurn(clock, seeds.length);
  for (let index = 0; index < seeds.length; index++) {
    const seed = seeds[index];
    age[seed] += clock.delta;
    const isWatched =
      (index >= first && index < end) || y[seed] - floor[seed] <= LOW || age[seed] >= MAX_FLIGHT_SECONDS;
    if (isWatched && hasEnded(world, seed)) forest.landed.push(seed);
  }
}

/** A seed that is lost is given no floor, so that it does not count as being on the ground. */
function hasEnded({ ground, clock, components }: ForestWorld, seed: Entity): boolean {
  const { Position, Velocity, Seed } = components;
  const x = Position.x[seed];
  const z = Position.z[seed];
  if (Seed.age[seed] >= MAX_FLIGHT_SECONDS || !ground.isLoaded(x, z)) {
    Seed.floor[seed] = -Infinity;
    return true;
  }
  const heightBefore = Math.max(0, Position.y[seed] - Velocity.y[seed] * clock.delta - Seed.floor[seed]);
  Seed.floor[seed] = surfaceAt(ground, x, z);
  const depth = Seed.floor[seed] - Position.y[seed];
  if (depth < 0) return false;
  // Back to where it met the ground, so that the length of a step does not change where it lands.
  const overshoot = (clock.delta * depth) / (depth + heightBefore || 1);
  Position.x[seed] -= Velocity.x[seed] * overshoot;
  Position.z[seed] -= Velocity.z[seed] * overshoot;
  return true;
}
