import { type Bounds, overlaps, squareAround } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import type { RenderContext } from "../render-context.js";
import type { PlantInstance } from "./plant-assets.js";
import type { PlantLod } from "./plant-lod.js";
import { PLANT_TILE_METRES, tilesIn } from "./plant-scatter.js";

/** The radius of a tile's bounding sphere, with room for its slope and its plants. */
const TILE_RADIUS = 1.3 * PLANT_TILE_METRES;
/** A plant this far below the top of a shadow is fully shaded. */
const SHADOW_FADE_METRES = 5;

/** Calls `visit` for the tiles of grass or wheat that are in view, and near enough to be drawn as meshes. */
export function forNearTiles(
  context: RenderContext,
  lods: readonly PlantLod[],
  within: Bounds | undefined,
  visit: (column: number, row: number) => void,
): void {
  const { eye, world } = context;
  const maxDistance = lods[0].maxDistance;
  const area = squareAround(eye.x, eye.z, maxDistance);
  if (within && !overlaps(area, within)) return;
  for (const [column, row] of tilesIn(area)) {
    const [x, z] = [(column + 0.5) * PLANT_TILE_METRES, (row + 0.5) * PLANT_TILE_METRES];
    const y = world.ground.heightAt(x, z);
    if (context.distanceFromEye(x, y, z) < maxDistance + TILE_RADIUS && context.isSphereVisible(x, y, z, TILE_RADIUS))
      visit(column, row);
  }
}

/** Culls a small plant and, if it is visible, adds it to each level of detail that covers its distance. */
export function addToLods(
  context: RenderContext,
  shading: RegionShadingLayer,
  lods: readonly PlantLod[],
  plant: PlantInstance,
): void {
  const { x, y, z, height } = plant;
  const distance = context.distanceFromEye(x, y + height / 2, z);
  if (distance > lods[0].maxDistance || !context.isSphereVisible(x, y + height / 2, z, height + 0.3)) return;
  setLowPlantShadow(context, shading, plant, distance);
  for (const lod of lods) lod.addIfInRange(plant, distance);
}

/** A small plant darkens gradually with its depth in shadow, as the ground under it does. */
export function setLowPlantShadow(
  context: RenderContext,
  shading: RegionShadingLayer,
  plant: PlantInstance,
  distance: number,
): void {
  const depth =
    (shading.blendedShadowHeight(plant.x, plant.z, context.shadowMapShareAt(distance)) - plant.y) / SHADOW_FADE_METRES;
  plant.shadowShare = 1.3 * clamp(depth, 0, 0.9) - 0.2;
}
