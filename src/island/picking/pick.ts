import { SkerryError } from "../../core/errors.js";
import type { Vector } from "../../core/geometry.js";
import { didYouMean } from "../../core/nearest-name.js";
import { checkRay } from "../raycast.js";
import type { IslandWorld } from "../world.js";
import { PICK_KINDS, type PickHit, type PickKind } from "./hit.js";
import { NearestSolid } from "./nearest-solid.js";
import { pickAnimals, pickBoulders, pickTrees } from "./pick-solids.js";
import { pickSurface } from "./pick-surface.js";

export interface PickOptions {
  /** What the ray can hit. It passes through all else. Left out, it is every kind. */
  readonly kinds?: readonly PickKind[];
  /** Metres. Left out, it is 5,000. */
  readonly maxDistance?: number;
  /** Whether a tree's crown stops the ray, as well as its trunk. `view.pick` has it on, and `island.pick` off. */
  readonly crowns?: boolean;
  /** The ids of trees and animals that the ray passes through, such as the one that it starts from. */
  readonly ignore?: readonly number[];
}

export const PICK_OPTIONS = ["kinds", "maxDistance", "crowns", "ignore"] as const;

export function pick(world: IslandWorld, origin: Vector, direction: Vector, options: PickOptions): PickHit | null {
  const { kinds = PICK_KINDS, maxDistance, crowns = false, ignore = [] } = options;
  const ray = checkRay("pick", world.terrain, origin, direction, maxDistance);
  checkLists(kinds, ignore);
  const surface = pickSurface(world, ray, kinds.includes("ground"), kinds.includes("water"));
  // Each search looks only as far as the nearest hit so far.
  const nearest = new NearestSolid(ray, surface?.distance ?? ray.length, ignore);
  if (kinds.includes("animal")) pickAnimals(world, nearest);
  if (kinds.includes("tree")) pickTrees(world, nearest, crowns);
  if (kinds.includes("boulder")) pickBoulders(world, nearest);
  return nearest.hit ?? surface;
}

function checkLists(kinds: readonly PickKind[], ignore: readonly number[]): void {
  if (!Array.isArray(ignore)) throw new SkerryError("invalid-argument", "pick: ignore must be a list of ids.");
  if (!Array.isArray(kinds)) throw new SkerryError("invalid-argument", 'pick: kinds must be a list, such as ["tree"].');
  for (const kind of kinds) {
    if (PICK_KINDS.includes(kind)) continue;
    const typed = String(kind).slice(0, 40);
    const remedy = `${didYouMean(typed, PICK_KINDS)}The kinds are ${PICK_KINDS.join(", ")}.`;
    throw new SkerryError("invalid-argument", `pick: there is no kind "${typed}". ${remedy}`);
  }
}
