import { classifyBiomes } from "../classify-biomes.js";
import { rangeOf, wholeGrid } from "../grid.js";
import { updateSeaDistance } from "../sea-distance.js";
import { hasContinuousLand } from "../seams.js";
import type { StageContext } from "./context.js";

/** Metres. An island lower than this never gets as cold as the level's `summitTemperature`. */
const MIN_SUMMIT_HEIGHT = 60;

/** Sets the height that temperature is scaled to, then gives every vertex of the region its biome. */
export function assignBiomes({ plan, region }: StageContext): void {
  // Land that continues into the next region must share its climate, so it cannot use its own highest point.
  const summit = hasContinuousLand(plan) ? plan.hillHeight : rangeOf(region.heights.values)[1];
  region.summit = Math.max(MIN_SUMMIT_HEIGHT, summit);
  updateSeaDistance(plan, region);
  classifyBiomes(plan, region, wholeGrid(plan));
}
