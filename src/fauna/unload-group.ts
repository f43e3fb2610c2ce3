import type { Entity } from "../core/entities.js";
import type { NumberArray } from "../core/typed-arrays.js";
import { componentsOfAnimals, createBlankAnimal, destroyAnimal } from "./entities.js";
import type { FaunaWorld } from "./world.js";

/**
 * A group of animals kept outside the world while its region is not loaded. Each animal is an array of the values of
 * all its component fields. The leader is first.
 */
export type UnloadedGroup = Float64Array[];

/** Removes a leader and its followers from the world, and returns all that is needed to put them back unchanged. */
export function unloadGroup(world: FaunaWorld, leader: Entity): UnloadedGroup {
  const followers = world.fauna.animals.filter(
    (animal) => animal !== leader && world.components.Mind.leader[animal] === leader,
  );
  const fields = fieldsOf(world);
  return [leader, ...followers].map((animal) => {
    destroyAnimal(world, animal);
    return Float64Array.from(fields, (values) => values[animal]);
  });
}

/** Puts an unloaded group back in the world, and returns its new entities. */
export function reloadGroup(world: FaunaWorld, group: UnloadedGroup): Entity[] {
  const population = world.fauna.populations[storedValue(world, group[0], world.components.Animal.species)];
  const animals = group.map(() => createBlankAnimal(world, population));
  const fields = fieldsOf(world);
  for (const [index, animal] of animals.entries()) {
    for (const [field, values] of fields.entries()) values[animal] = group[index][field];
    world.components.Mind.leader[animal] = animals[0];
  }
  return animals;
}

/** The stable id of one animal of an unloaded group. */
export function unloadedAnimalId(world: FaunaWorld, animal: Float64Array): number {
  return storedValue(world, animal, world.components.Identity.id);
}

/** The array of every component field that an animal has, in a fixed order. */
function fieldsOf(world: FaunaWorld): NumberArray[] {
  return Object.values(componentsOfAnimals(world)).flatMap(Object.values);
}

function storedValue(world: FaunaWorld, animal: Float64Array, field: NumberArray): number {
  return animal[fieldsOf(world).indexOf(field)];
}
