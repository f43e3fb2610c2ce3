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

export function addExclusion(world: IslandWorld, given: Area): Exclusion {
  const area = checkArea("addExclusion", given);
  world.forest.exclusions.add(area);
  for (const tree of treesIn(world, area)) removeEntity(world, tree);
  return { remove: () => world.forest.exclusions.remove(area) };
}

/** Other keys are let through, since a vector or a site with a radius makes a fine circle. */
export function checkArea(method: string, given: Area): Area {
  if (typeof given !== "object" || given === null || !("radius" in given) || "path" in given || "polygon" in given)
    return checkArgument(method, areaSettings, given);
  return checkArgument(method, areaSettings, { x: given.x, z: given.z, radius: given.radius });
}
