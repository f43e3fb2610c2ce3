import { floodAt } from "../../elements/land/flood.js";
import { castRay, findCrossing, pointAlong, type Ray } from "../../terrain/raycast.js";
import { hitOnGround } from "../raycast.js";
import type { IslandWorld } from "../world.js";
import type { PickHit } from "./hit.js";

/** Metres. After a crossing that does not count, the search goes on from this much further. */
const STEP_PAST = 1e-4;

const shortened = ({ origin, direction }: Ray, length: number): Ray => ({ origin, direction, length });

/** Where a ray first meets the ground or the surface of any water. It meets water from above or from below. */
export function pickSurface(world: IslandWorld, ray: Ray, hitsGround: boolean, hitsWater: boolean): PickHit | null {
  const { terrain } = world;
  const depthAt = (x: number, z: number): number => terrain.waterAt(x, z) || floodAt(world, x, z);
  const surfaceAt =
    world.elements.sparseGrid.cells.awake.length > 0
      ? (x: number, z: number): number => terrain.heightAt(x, z) + depthAt(x, z)
      : (x: number, z: number): number => terrain.surfaceAt(x, z);
  const groundWithin = (length: number): PickHit | null => {
    const distance = hitsGround ? castRay(terrain, shortened(ray, length)) : undefined;
    return distance === undefined ? null : { kind: "ground", ...hitOnGround(terrain, ray, distance) };
  };
  if (!hitsWater) return groundWithin(ray.length);

  // From the open air, one search finds whichever comes first.
  const isInAir = ray.origin.y > surfaceAt(ray.origin.x, ray.origin.z);
  const ground = isInAir ? null : groundWithin(ray.length);
  const toGround = shortened(ray, ground?.distance ?? ray.length);
  for (let from = 0; ; ) {
    const distance = findCrossing(terrain, toGround, surfaceAt, from);
    if (distance === undefined) return ground;
    const point = pointAlong(ray, distance);
    if (depthAt(point.x, point.z) > 0)
      return { kind: "water", ...point, distance, normal: { x: 0, y: ray.direction.y > 0 ? -1 : 1, z: 0 } };
    if (hitsGround) return ground ?? { kind: "ground", ...hitOnGround(terrain, ray, distance) };
    from = distance + STEP_PAST;
  }
}
