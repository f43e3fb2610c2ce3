import { smoothstep } from "../core/maths.js";
import { growingConditionsAt, suitability } from "./habitat.js";
import { MAX_TREES } from "./limits.js";
import type { TreeSpecies } from "./species-schema.js";
import { addTree, createSeedling } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** The most shade that one neighbour casts, where a grown tree of the seed's own species casts 1. */
const MAX_SHADE_PER_TREE = 1.5;

/** Gives each landed seed its one chance to become a tree. */
export function germinate(world: ForestWorld): void {
  const { Position, Seed } = world.components;
  for (const seed of world.forest.landed) {
    // `floor` is the height of the surface below. A seed that timed out or left the map is listed too, but is above it.
    if (Position.y[seed] <= Seed.floor[seed]) sow(world, Seed.species[seed], Position.x[seed], Position.z[seed]);
  }
}

/**
 * Gives a seed its chance to sprout at a point, and returns whether it did. `species` indexes `forest.species`.
 * `cause` goes into the new tree's event: "carried" means that an animal brought the seed.
 */
export function sow(
  world: ForestWorld,
  species: number,
  x: number,
  z: number,
  cause: "sprouted" | "carried" = "sprouted",
): boolean {
  const { forest } = world;
  const random = forest.random.germination;
  if (forest.trees.length >= MAX_TREES || random() >= germinationChance(world, forest.species[species], x, z))
    return false;
  // The areas kept clear of trees are tested last, since few seeds get so far and the test can be slow.
  if (forest.exclusions.covers(x, z)) return false;
  addTree(world, createSeedling(world, species, x, z, random), world.nextId++, cause);
  return true;
}

/** From 0 to 1, by the ground and the trees nearby. It takes no account of areas kept clear of trees. */
export function germinationChance(world: ForestWorld, species: TreeSpecies, x: number, z: number): number {
  const naturalSoil = world.ground.soilAt(x, z);
  if (naturalSoil === 0) return 0;
  // Where the level paints a tree density, that replaces the soil's richness.
  const soil = world.forest.densities.at(x, z) ?? naturalSoil;
  const habitatChance = suitability(species, growingConditionsAt(world.ground, Math.min(1, soil), x, z));
  if (habitatChance === 0) return 0;
  // Roots spread wider in poor soil, which keeps heath and meadow open.
  return habitatChance * chanceAmongTrees(world, species, x, z, 1 / Math.sqrt(soil));
}

/** 0 within the dead zone round any tree, and beyond that lowered by the trees in range. `spread` scales both. */
function chanceAmongTrees(world: ForestWorld, species: TreeSpecies, x: number, z: number, spread: number): number {
  const { grid } = world.forest;
  const { inhibition, shadeTolerance, sharpness } = species.competition;
  const deadZone = spread * species.competition.deadZone;
  const range = spread * species.competition.range;
  const count = grid.search(x, z, Math.max(deadZone, range));
  let minSquaredDistance = Infinity;
  for (let index = 0; index < count; index++)
    minSquaredDistance = Math.min(minSquaredDistance, grid.squaredDistances[index]);
  if (minSquaredDistance <= deadZone * deadZone) return 0;
  if (count === 0) return 1;
  // Competition is either by the distance to the nearest tree, or by the summed shade of all in range.
  if (inhibition === "nearest") return Math.sqrt(minSquaredDistance) / range;
  // `sharpness` is from 0 to 1. The extra 0.001 keeps the smoothstep's edges apart.
  const softness = 1.001 - sharpness;
  return smoothstep(1 + softness, 1 - softness, sumShade(world, species, count, range) / shadeTolerance);
}

/** Sums the shade of the trees that the grid's last search found: a quartic kernel each, scaled by its crown. */
function sumShade({ forest, components }: ForestWorld, species: TreeSpecies, count: number, range: number): number {
  const { found, squaredDistances } = forest.grid;
  const { crownRadius } = components.Tree;
  const ownCrown = species.crown * species.height;
  let shade = 0;
  for (let index = 0; index < count; index++) {
    const falloff = 1 - squaredDistances[index] / (range * range);
    shade += falloff * falloff * Math.min(MAX_SHADE_PER_TREE, crownRadius[found[index]] / ownCrown);
  }
  return shade;
}
