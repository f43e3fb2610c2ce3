import type { Entity } from "../core/entities.js";
import { createRandom } from "../core/random.js";
import { surfaceAt } from "../core/surroundings.js";
import { writePoint } from "./component-vectors.js";
import { habitatTypeOf } from "./habitats/habitats.js";
import { findHome, findSpawnPositions } from "./habitats/spawn-positions.js";
import { populationOf } from "./population-of.js";
import type { FaunaWorld } from "./world.js";

/**
 * After the terrain has changed, moves an animal to the nearest position that its habitat allows. Returns false if
 * there is none nearby.
 */
export function relocateAnimal(world: FaunaWorld, animal: Entity): boolean {
  const { Home, Identity, Position } = world.components;
  const { ground } = world;
  const population = populationOf(world, animal);
  const { species } = population;
  population.isDirty = true;
  const { habitat } = species;
  const [x, y, z] = [Position.x[animal], Position.y[animal], Position.z[animal]];
  const habitatType = habitatTypeOf(habitat);
  if (habitatType.isHabitable(ground, habitat, x, z)) {
    const [bed, surface] = [ground.heightAt(x, z), surfaceAt(ground, x, z)];
    const isAtValidHeight = { land: y === bed, water: y > bed && y < surface, air: y > surface }[habitat.medium];
    if (!isAtValidHeight) Position.y[animal] = habitatType.spawnHeight(ground, habitat, x, z, 0.5);
    return true;
  }
  const home = findHome(world, species, { x, z });
  const [position] = home
    ? findSpawnPositions(world, species, home, 1, createRandom(world.seed, `fauna/rehome/${Identity.id[animal]}`))
    : [];
  if (!position) return false;
  writePoint(Position, animal, position);
  writePoint(Home, animal, position);
  return true;
}
