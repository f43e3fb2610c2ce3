import { SkerryError } from "../../core/errors.js";
import { parkGroup, unparkGroup } from "../../fauna/park.js";
import { rehomeAnimal } from "../../fauna/rehome.js";
import { removeAnimal, spawnAnimals } from "../../fauna/spawn.js";
import { standSize } from "../../forest/stand.js";
import { regionKeyAt } from "../../terrain/layout.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type LoadedRegion, originOf } from "./regions.js";

/** Sets loose up to `most` more of a land's own groups, less the animals that the game removed. */
export function releaseAnimals(world: IslandWorld, land: LoadedRegion, most: number): void {
  const { groups } = land.population;
  const { nextId } = world;
  const { animals } = world.fauna;
  const before = animals.length;
  for (
    const end = Math.min(groups.length, land.groupsReleased + most);
    land.groupsReleased < end;
    land.groupsReleased++
  ) {
    const { species, ...group } = groups[land.groupsReleased];
    world.nextId = groups
      .slice(0, land.groupsReleased)
      .reduce((id, { count }) => id + count, land.firstId + standSize(land.stand));
    try {
      spawnAnimals(world, species, group);
    } catch (error) {
      // The game may have dug their home away, or filled the world with its own animals.
      if (!(error instanceof SkerryError)) throw error;
    }
  }
  world.nextId = nextId;
  const removed = world.regions.changes.get(land.key)?.removed;
  for (const animal of animals.slice(before))
    if (removed?.has(world.components.Identity.id[animal])) removeAnimal(world, animal);
}

/** Brings back the animals that the game spawned in a land. */
export function recallAnimals(world: IslandWorld, land: LoadedRegion): void {
  for (const group of world.regions.changes.get(land.key)?.animals.splice(0) ?? []) {
    for (const animal of unparkGroup(world, group)) if (!rehomeAnimal(world, animal)) removeAnimal(world, animal);
  }
}

/** Takes away the animals of lands that no longer have any. Those that the game spawned are kept for later. */
export function dismissAnimals(world: IslandWorld): void {
  const { Position, Identity, Mind } = world.components;
  for (const leader of world.fauna.animals.filter((animal) => Mind.leader[animal] === animal)) {
    const origin = originOf(Identity.id[leader]);
    const key = origin ?? regionKeyAt(world.terrain.plan, Position.x[leader], Position.z[leader]);
    const land = world.regions.loaded.get(key);
    if (origin === undefined ? land : land?.hasAnimals) continue;
    const group = parkGroup(world, leader);
    if (origin === undefined) changesOf(world.regions, key).animals.push(group);
  }
}
