import { COARSE_STRIDE, downsample } from "./coarse-grid.js";
import { distanceField } from "./distance-field.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";

/** Metres. Further inland than this, the sea makes no difference to biomes. */
const MAX_SEA_DISTANCE = 200;

/** Updates a region's downsampled map of the distance to the sea, in metres, which biomes depend on. */
export function updateSeaDistance(plan: TerrainPlan, region: Region): void {
  const coarse = downsample(region.heights);
  region.seaDistance = distanceField(coarse, (at) => coarse.values[at] <= 0);
  const { values } = region.seaDistance;
  for (let at = 0; at < values.length; at++)
    values[at] = Math.min(MAX_SEA_DISTANCE, values[at] * COARSE_STRIDE * plan.spacing);
}
