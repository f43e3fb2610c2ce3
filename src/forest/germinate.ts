import { lerp, smoothstep } from "../core/maths.js";
import type { TreeSpecies } from "./species.js";
import { addTree, seedling } from "./trees.js";
import type { ForestWorld } from "./world.js";

const MAX_TREES = 2_000_000;
/** A tree further off than this many dead zones casts no shade on a seedling. */
const SHADE_REACH = 1.6;

/** Gives each landed seed its one chance to become a tree. */
export function germinate(world: ForestWorld): void {
  const { Position, Seed } = world.components;
  for (const seed of world.forest.landed) {
    if (Seed.clearance[seed] <= 0) sow(world, Seed.species[seed], Position.x[seed], Position.z[seed]);
  }
}

/** Returns whether the seed took root. */
export function sow(world: ForestWorld, species: number, x: number, z: number): boolean {
  const { forest } = world;
  const random = forest.random.germination;
  if (forest.trees.length >= MAX_TREES || random() >= germinationChance(world, forest.species[species], x, z))
    return false;
  addTree(world, seedling(world, species, x, z, random), world.nextId++);
  return true;
}

export function germinationChance(world: ForestWorld, species: TreeSpecies, x: number, z: number): number {
  const { ground } = world;
  const soil = ground.soilAt(x, z);
  if (soil < species.poorestSoil || ground.slopeAt(x, z) > species.steepestSlope) return 0;
  const moisture = ground.moistureAt(x, z);
  const [driest, wettest] = species.moisture;
  const comfort = smoothstep(driest - 0.1, driest, moisture) * smoothstep(wettest + 0.1, wettest, moisture);
  if (comfort === 0) return 0;
  // Roots spread wider in poor soil, which keeps heath and meadow open.
  const deadZone = species.deadZone / Math.sqrt(soil);
  const gap = distanceToNearestTree(world, x, z, SHADE_REACH * deadZone);
  if (gap < deadZone) return 0;
  const light = (gap / deadZone - 1) / (SHADE_REACH - 1);
  return comfort * Math.sqrt(soil) * lerp(species.shadeTolerance, 1, light);
}

/** At most `range`. */
function distanceToNearestTree(
  { forest, components: { Position } }: ForestWorld,
  x: number,
  z: number,
  range: number,
): number {
  let least = range * range;
  for (let index = forest.grid.search(x, z, range) - 1; index >= 0; index--) {
    const tree = forest.grid.found[index];
    const dx = Position.x[tree] - x;
    const dz = Position.z[tree] - z;
    least = Math.min(least, dx * dx + dz * dz);
  }
  return Math.sqrt(least);
}
