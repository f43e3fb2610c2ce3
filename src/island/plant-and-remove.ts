import { hasComponent } from "bitecs";
import { requireFinite, requireInRange, requirePosition } from "../core/arguments.js";
import { destroyEntity, type Entity } from "../core/entities.js";
import { SkerryError } from "../core/errors.js";
import type { Point } from "../core/geometry.js";
import { speciesNamed } from "../core/nearest-name.js";
import { createRandom } from "../core/random.js";
import { animalWithId } from "../fauna/entities.js";
import { removeAnimal } from "../fauna/spawn.js";
import { treeWithId } from "../forest/find-trees.js";
import { canTreeStand } from "../forest/habitat.js";
import { addTree, createSeedling, removeTree } from "../forest/trees.js";
import { regionKeyAt } from "../terrain/layout.js";
import { changesOf, recordRemoval } from "./regions/regions.js";
import type { IslandWorld } from "./world.js";

export interface PlantOptions extends Point {
  /** Years. Left out, the tree is full grown. */
  readonly age?: number;
}

/** Adds a tree on any dry ground, and returns its id. Whatever its age, it has a full lifespan left. */
export function plant(world: IslandWorld, name: string, { x, z, age }: PlantOptions): number {
  const species = speciesNamed(world.forest.species, name, "tree");
  requirePosition("plant", { x, z });
  requireInRange("plant", "age", age ?? 0, 0, 5000);
  if (!canTreeStand(world, x, z)) {
    const what = world.forest.exclusions.covers(x, z) ? "in an exclusion area" : world.ground.biomeAt(x, z);
    const remedy = "Choose dry ground that is not kept clear.";
    throw new SkerryError("no-habitat", `A tree cannot stand at (${x}, ${z}), which is ${what}. ${remedy}`);
  }
  const id = world.nextId++;
  const young = createSeedling(
    world,
    world.forest.species.indexOf(species),
    x,
    z,
    createRandom(world.seed, `plant/${id}`),
  );
  // A planted tree is tended, and is not stunted by its soil.
  const record = { ...young, age: age ?? species.growth.years, fullHeight: Math.max(young.fullHeight, species.height) };
  // In an endless world the place may be streamed out. Then the tree is stored until its region loads.
  if (world.ground.isLoaded(x, z)) {
    addTree(world, record, id, "planted");
    if (world.terrain.plan.settings.endless) world.regions.planted.add(id);
  } else changesOf(world.regions, regionKeyAt(world.terrain.plan, x, z)).trees.push({ id, record });
  return id;
}

/** The entity of a tree, an animal or one of the game's own, if it is in the world now. */
export function entityOf(world: IslandWorld, id: number): Entity | undefined {
  return world.game.byId.get(id) ?? animalWithId(world, id) ?? treeWithId(world, id);
}

/** Returns whether there was anything with that id. */
export function remove(world: IslandWorld, id: number): boolean {
  requireFinite("remove", { id });
  const entity = entityOf(world, id);
  if (entity === undefined) return world.regionStreamer?.removeUnloaded(world, id) ?? false;
  removeEntity(world, entity);
  return true;
}

/** Removes a tree, an animal or an entity of the game's for good. */
export function removeEntity(world: IslandWorld, entity: Entity): void {
  // Without this record, an endless world would generate it again when its region next loads.
  recordRemoval(world.regions, world.components.Identity.id[entity]);
  if (hasComponent(world, entity, world.components.Tree)) removeTree(world, entity, "felled");
  else if (hasComponent(world, entity, world.components.Animal)) removeAnimal(world, entity);
  else destroyEntity(world, entity);
}
