import { distanceField } from "../distance-field.js";
import type { Grid, GridSize } from "../grid.js";

/** A signed distance field of the shoreline, in cells: positive on land and negative at sea. */
export function signedDistance(size: GridSize, isLand: (index: number) => boolean): Grid {
  const field = distanceField(size, (at) => !isLand(at));
  const toLand = distanceField(size, isLand).values;
  for (let at = 0; at < toLand.length; at++)
    field.values[at] = toLand[at] > 0 ? 0.5 - toLand[at] : field.values[at] - 0.5;
  return field;
}
