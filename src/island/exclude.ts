import type { Area } from "../core/area.js";
import { areaSettings } from "../core/area-settings.js";
import { treesIn } from "../forest/find-trees.js";
import { checkArgument } from "../formats/check-settings.js";
import { removeEntity } from "./plant-and-remove.js";
import type { IslandWorld } from "./world.js";

/** An area that is being kept clear of trees. */
export interface Exclusion {
  /** Lets seeds sprout there again. */
  remove(): void;
}

/** Fells the trees in an area, and keeps new ones from sprouting there. */
export function addExclusion(world: IslandWorld, given: Area): Exclusion {
  const area = checkArea("addExclusion", given);
  world.forest.exclusions.add(area);
  for (const tree of treesIn(world, area)) removeEntity(world, tree);
  return { remove: () => world.forest.exclusions.remove(area) };
}

/** Validates and copies an area. A circle may have other keys, so that any object with x, z and radius will do. */
export function checkArea(method: string, given: Area): Area {
  if (typeof given !== "object" || given === null || !("radius" in given) || "path" in given || "polygon" in given)
    return checkArgument(method, areaSettings, given);
  return checkArgument(method, areaSettings, { x: given.x, z: given.z, radius: given.radius });
}
