import type { Entity } from "../../core/entities.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { ForestWorld } from "../world.js";
import { seedsDueForUpdate } from "./time-slicing.js";

const MAX_FLIGHT_SECONDS = 45;
/** Metres. A seed this low is checked for landing in every step, and a higher one only once in a few steps. */
const NEAR_GROUND = 1;

/** Lists the seeds whose flight is over: on the ground, in water, off the map, or aloft too long. */
export function landSeeds(world: ForestWorld): void {
  const { forest, clock } = world;
  const { seeds } = forest;
  const { y } = world.components.Position;
  const { age, floor } = world.components.Seed;
  const { first, end } = seedsDueForUpdate(clock, seeds.length);
  for (let index = 0; index < seeds.length; index++) {
    const seed = seeds[index];
    age[seed] += clock.delta;
    const needsCheck =
      (index >= first && index < end) || y[seed] - floor[seed] <= NEAR_GROUND || age[seed] >= MAX_FLIGHT_SECONDS;
    if (needsCheck && checkFlightEnded(world, seed)) forest.landed.push(seed);
  }
}

/**
 * Updates a seed's `floor`, the height of the surface below it. A seed that has timed out or left the map gets
 * −Infinity, since only a seed at or below its floor can sprout.
 */
function checkFlightEnded({ ground, clock, components }: ForestWorld, seed: Entity): boolean {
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
  // Move the seed back to where it met the ground, so that the length of a step does not change where it lands.
  const overshootSeconds = (clock.delta * depth) / (depth + heightBefore || 1);
  Position.x[seed] -= Velocity.x[seed] * overshootSeconds;
  Position.z[seed] -= Velocity.z[seed] * overshootSeconds;
  return true;
}
