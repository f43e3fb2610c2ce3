import { smoothstep } from "../core/maths.js";
import { suitability } from "./habitat.js";
import { MAX_TREES } from "./limits.js";
import type { TreeSpecies } from "./species-schema.js";
import { addTree, seedling } from "./trees.js";
import type { ForestWorld } from "./world.js";

/** However large a neighbour is, it casts no more shade than this. */
const DEEPEST_SHADE = 1.5;

/** Gives each landed seed its one chance to become a tree. */
export function germinate(world: ForestWorld): void {
  const { Position, Seed } = world.components;
  for (const seed of world.forest.landed) {
    if (Position.y[seed] <= Seed.floor[seed]) sow(world, Seed.species[seed], Position.x[seed], Position.z[seed]);
  }
}

/** Returns whether the seed took root. */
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
  // This comes last, since few seeds get so far and the areas can be intricate.
  if (forest.exclusions.covers(x, z)) return false;
  addTree(world, seedling(world, species, x, z, random), world.nextId++, cause);
  return true;
}

/** From 0 to 1, by the ground and the trees nearby. It takes no account of exclusion areas. */
export function germinationChance(world: ForestWorld, species: TreeSpecies, x: number, z: number): number {
  const natural = world.ground.soilAt(x, z);
  const soil = natural === 0 ? 0 : (world.forest.densities.at(x, z) ?? natural);
  const welcome = suitability(world.ground, species, Math.min(1, soil), x, z);
  if (welcome === 0) return 0;
  // Roots spread wider in poor soil, which keeps heath and meadow open.
  return welcome * chanceAmongTrees(world, species, x, z, 1 / Math.sqrt(soil));
}

function chanceAmongTrees(world: ForestWorld, species: TreeSpecies, x: number, z: number, spread: number): number {
  const { grid } = world.forest;
  const { inhibition, shadeTolerance, sharpness } = species.competition;
  const deadZone = spread * species.competition.deadZone;
  const range = spread * species.competition.range;
  const count = grid.search(x, z, Math.max(deadZone, range));
  let least = Infinity;
  for (let index = 0; index < count; index++) least = Math.min(least, grid.squaredDistances[index]);
  if (least <= deadZone * deadZone) return 0;
  if (count === 0) return 1;
  if (inhibition === "nearest") return Math.sqrt(least) / range;
  const fringe = 1.001 - sharpness;
  return smoothstep(1 + fringe, 1 - fringe, shadeOfFound(world, species, count, range) / shadeTolerance);
}

/** A smooth field: each tree that the last search found adds a bell as high as it is large. */
function shadeOfFound({ forest, components }: ForestWorld, species: TreeSpecies, count: number, range: number): number {
  const { found, squaredDistances } = forest.grid;
  const { crownRadius } = components.Tree;
  const ownCrown = species.crown * species.height;
  let shade = 0;
  for (let index = 0; index < count; index++) {
    const nearness = 1 - squaredDistances[index] / (range * range);
    shade += nearness * nearness * Math.min(DEEPEST_SHADE, crownRadius[found[index]] / ownCrown);
  }
  return shade;
}
