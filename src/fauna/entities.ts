import { createEntity, destroyEntity, type Entity } from "../core/entities.js";
import type { NamedComponents } from "../core/saved-table.js";
import type { Population } from "./population.js";
import { populationOf } from "./population-of.js";
import type { FaunaWorld } from "./world.js";

/** The components that every animal has, by name. */
export function componentsOfAnimals({ components }: FaunaWorld): NamedComponents {
  const { Aim, Animal, Drift, Home, Identity, Intent, Mind, Motion, Position, Velocity } = components;
  return { Position, Velocity, Identity, Animal, Motion, Drift, Intent, Home, Aim, Mind };
}

/** Adds an entity to a population, with every field 0 but its species. */
export function createBlankAnimal(world: FaunaWorld, population: Population): Entity {
  const components = Object.values(componentsOfAnimals(world));
  const animal = createEntity(world, [...components, population.tag]);
  for (const component of components) for (const field in component) component[field][animal] = 0;
  world.components.Animal.species[animal] = world.fauna.populations.indexOf(population);
  population.isDirty = true;
  world.fauna.byId = undefined;
  return animal;
}

/** Destroys an animal's entity. If the animal led a group, the caller must deal with its followers. */
export function destroyAnimal(world: FaunaWorld, animal: Entity): void {
  populationOf(world, animal).isDirty = true;
  world.fauna.byId?.delete(world.components.Identity.id[animal]);
  destroyEntity(world, animal);
}

export function animalWithId({ fauna, components: { Identity } }: FaunaWorld, id: number): Entity | undefined {
  fauna.byId ??= new Map(fauna.animals.map((animal) => [Identity.id[animal], animal]));
  return fauna.byId.get(id);
}
