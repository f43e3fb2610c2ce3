import type { ForestWorld } from "./world.js";

const MAX_FLIGHT_SECONDS = 45;

/** Lists the seeds whose flight is over: on the ground, in the sea, off the map, or aloft too long. */
export function landSeeds({ forest, ground, clock, components: { Position, Seed } }: ForestWorld): void {
  for (const seed of forest.seeds) {
    const x = Position.x[seed];
    const z = Position.z[seed];
    Seed.age[seed] += clock.delta;
    const isLost = Seed.age[seed] >= MAX_FLIGHT_SECONDS || !ground.isLoaded(x, z);
    Seed.clearance[seed] = isLost ? Infinity : Position.y[seed] - Math.max(0, ground.heightAt(x, z));
    if (isLost || Seed.clearance[seed] <= 0) forest.landed.push(seed);
  }
}
