import type { Area } from "../core/area.js";
import { createAreaTest } from "../core/area-index.js";
import type { FaunaWorld } from "./world.js";

/** An animal's stable id, the name of its species, and its position. */
export interface AnimalInfo {
  id: number;
  species: string;
  x: number;
  y: number;
  z: number;
}

/** A copy of where every animal is now, or those in an area. */
export function listAnimals(world: FaunaWorld, area?: Area): AnimalInfo[] {
  const { Animal, Identity, Position } = world.components;
  const isInArea = area && createAreaTest(area);
  const animals = world.fauna.animals.filter((animal) => isInArea?.(Position.x[animal], Position.z[animal]) ?? true);
  return animals.map((animal) => ({
    id: Identity.id[animal],
    species: world.fauna.species[Animal.species[animal]].name,
    x: Position.x[animal],
    y: Position.y[animal],
    z: Position.z[animal],
  }));
}
