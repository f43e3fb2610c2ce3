import type { FaunaWorld } from "./world.js";

/** An animal's stable id, the name of its species, and its position. */
export interface AnimalInfo {
  id: number;
  species: string;
  x: number;
  y: number;
  z: number;
}

/** A copy of where every animal is now. */
export function listAnimals(world: FaunaWorld): AnimalInfo[] {
  const { Animal, Identity, Position } = world.components;
  return world.fauna.animals.map((animal) => ({
    id: Identity.id[animal],
    species: world.fauna.species[Animal.species[animal]].name,
    x: Position.x[animal],
    y: Position.y[animal],
    z: Position.z[animal],
  }));
}
