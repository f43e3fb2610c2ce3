import type { Entity } from "../core/entities.js";
import type { NumberArray } from "../core/typed-arrays.js";
import { componentsOfAnimals, createBlankAnimal, takeOut } from "./spawn.js";
import type { FaunaWorld } from "./world.js";

/** Every field of each animal of a group, its leader first. */
export type ParkedGroup = Float64Array[];

/** Takes a whole group out of the world, to be put back later just as it was. */
export function parkGroup(world: FaunaWorld, leader: Entity): ParkedGroup {
  const followers = world.fauna.animals.filter(
    (animal) => animal !== leader && world.components.Mind.leader[animal] === leader,
  );
  const fields = fieldsOf(world);
  return [leader, ...followers].map((animal) => {
    takeOut(world, animal);
    return Float64Array.from(fields, (values) => values[animal]);
  });
}

export function unparkGroup(world: FaunaWorld, group: ParkedGroup): Entity[] {
  const kind = world.fauna.kinds[fieldOf(world, group[0], world.components.Animal.species)];
  const animals = group.map(() => createBlankAnimal(world, kind));
  const fields = fieldsOf(world);
  for (const [rank, animal] of animals.entries()) {
    for (const [field, values] of fields.entries()) values[animal] = group[rank][field];
    world.components.Mind.leader[animal] = animals[0];
  }
  return animals;
}

export function parkedId(world: FaunaWorld, animal: Float64Array): number {
  return fieldOf(world, animal, world.components.Identity.id);
}

function fieldsOf(world: FaunaWorld): NumberArray[] {
  return Object.values(componentsOfAnimals(world)).flatMap(Object.values);
}

function fieldOf(world: FaunaWorld, animal: Float64Array, field: NumberArray): number {
  return animal[fieldsOf(world).indexOf(field)];
}
