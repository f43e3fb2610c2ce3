import { SkerryError } from "../../core/errors.js";
import { relocateAnimal } from "../../fauna/relocate.js";
import { removeAnimal, spawnAnimals } from "../../fauna/spawn.js";
import { reloadGroup, unloadGroup } from "../../fauna/unload-group.js";
import { packedTreeCount } from "../../forest/packed-trees.js";
import { regionKeyAt } from "../../terrain/layout.js";
import type { IslandWorld } from "../world.js";
import { changesOf, type LoadedRegion, originOf } from "./regions.js";

/** Spawns up to `max` more of a region's generated groups, without the animals that the game removed. */
export function spawnGeneratedAnimals(world: IslandWorld, loaded: LoadedRegion, max: number): void {
  const { groups } = loaded.population;
  const { nextId } = world;
  const { animals } = world.fauna;
  const before = animals.length;
  for (
    const end = Math.min(groups.length, loaded.groupsReleased + max);
    loaded.groupsReleased < end;
    loaded.groupsReleased++
  ) {
    const { species, ...group } = groups[loaded.groupsReleased];
    // A generated animal has the same id at every visit: it follows the region's trees and earlier groups.
    world.nextId = groups
      .slice(0, loaded.groupsReleased)
      .reduce((id, { count }) => id + count, loaded.firstId + packedTreeCount(loaded.stand));
    try {
      spawnAnimals(world, species, group);
    } catch (error) {
      // The game may have dug their home away, or filled the world with its own animals.
      if (!(error instanceof SkerryError)) throw error;
    }
  }
  world.nextId = nextId;
  const removed = world.regions.changes.get(loaded.key)?.removed;
  for (const animal of animals.slice(before))
    if (removed?.has(world.components.Identity.id[animal])) removeAnimal(world, animal);
}

/** Brings back the animals that the game spawned in a region before it was unloaded. */
export function reloadSpawnedAnimals(world: IslandWorld, loaded: LoadedRegion): void {
  for (const group of world.regions.changes.get(loaded.key)?.animals.splice(0) ?? []) {
    for (const animal of reloadGroup(world, group)) if (!relocateAnimal(world, animal)) removeAnimal(world, animal);
  }
}

/** Removes the animals of regions that are too far from every focus. Those that the game spawned are stored. */
export function unloadDistantAnimals(world: IslandWorld): void {
  const { Position, Identity, Mind } = world.components;
  for (const leader of world.fauna.animals.filter((animal) => Mind.leader[animal] === animal)) {
    const origin = originOf(Identity.id[leader]);
    const key = origin ?? regionKeyAt(world.terrain.plan, Position.x[leader], Position.z[leader]);
    const loaded = world.regions.loaded.get(key);
    if (origin === undefined ? loaded : loaded?.hasAnimals) continue;
    const group = unloadGroup(world, leader);
    if (origin === undefined) changesOf(world.regions, key).animals.push(group);
  }
}
