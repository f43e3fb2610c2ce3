import { SkerryError } from "../../core/errors.js";
import { removeAnimal, spawnAnimals } from "../../fauna/spawn.js";
import { packedTreeCount } from "../../forest/packed-trees.js";
import { restoreComponents } from "../game/component-values.js";
import type { IslandWorld } from "../world.js";
import type { LoadedRegion } from "./regions.js";

/** Spawns up to `max` more of the animal groups generated for a region of the world, less any that the game removed. */
export function spawnGeneratedAnimals(world: IslandWorld, loaded: LoadedRegion, max: number): void {
  const { groups } = loaded.population;
  const { nextId } = world;
  const { animals } = world.fauna;
  const before = animals.length;
  for (
    const end = Math.min(groups.length, loaded.groupsSpawned + max);
    loaded.groupsSpawned < end;
    loaded.groupsSpawned++
  ) {
    const { species, ...group } = groups[loaded.groupsSpawned];
    // A generated animal has the same id at every visit: ids count on from the region's trees and earlier groups.
    world.nextId = groups
      .slice(0, loaded.groupsSpawned)
      .reduce((id, { count }) => id + count, loaded.firstId + packedTreeCount(loaded.packedTrees));
    try {
      spawnAnimals(world, species, group);
    } catch (error) {
      // The game may have dug their home away, or filled the world with its own animals.
      if (!(error instanceof SkerryError)) throw error;
    }
  }
  world.nextId = nextId;
  const removed = world.regions.changes.get(loaded.key)?.removed;
  for (const animal of animals.slice(before)) {
    if (removed?.has(world.components.Identity.id[animal])) removeAnimal(world, animal);
    else restoreComponents(world, animal);
  }
}
