import { clamp, length2 } from "../../core/maths.js";
import { boxBlur } from "../blur.js";
import { floodFillFromEdge } from "../flood-fill.js";
import { copyGrid, type Grid, rangeOf } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import { resizeGrid } from "../resample.js";
import type { ElevationModel } from "./elevation-model.js";
import { fillVoids, smoothTerraces } from "./repair.js";

/** The mean rise over run that land is scaled to, unless the level says otherwise. */
const WALKABLE_SLOPE = 0.4;
/** Metres. Sea that the file gives no depth for starts this deep, and the coast stage deepens it. */
const MIN_SEA_DEPTH = 0.3;

/** Turns an imported heightmap into heights in metres on the terrain's grid, with no voids and no terraces. */
export function heightmapHeights(plan: TerrainPlan, model: ElevationModel): Grid {
  const { heightmap, seaDepth } = plan.settings;
  // Missing data that touches the file's edge is sea. Any other is a void to be filled.
  const isOutside = floodFillFromEdge(model, (at) => Number.isNaN(model.values[at]));
  const [low, high] = rangeOf(model.values);
  const grid = copyGrid(model);
  fillVoids(grid, isOutside);

  const { range } = heightmap;
  const seaLevel = range ? -Infinity : (heightmap.seaLevel ?? guessSeaLevel(model, isOutside, low, high));
  const isSea = isOutside.map((outside, at) => Number(outside === 1 || grid.values[at] <= seaLevel));
  for (let at = 0; at < isOutside.length; at++) if (isOutside[at]) grid.values[at] = Math.max(low, seaLevel);
  smoothTerraces(grid, model.step, high - low);

  const scale = range
    ? (range[1] - range[0]) / (high - low || 1)
    : verticalScale(plan, model, grid, isSea, high - seaLevel);
  const offset = range ? range[0] - low * scale : -seaLevel * scale;
  for (let at = 0; at < isSea.length; at++) {
    const height = grid.values[at] * scale + offset;
    grid.values[at] = isSea[at] ? clamp(height, -seaDepth, -MIN_SEA_DEPTH) : height;
  }
  // A file finer than the terrain is low-pass filtered first, or its smallest bumps would alias.
  boxBlur(grid, Math.round((grid.columns / plan.columns - 1) / 2), Math.round((grid.rows / plan.rows - 1) / 2));
  return resizeGrid(grid, plan);
}

/**
 * A file in metres has its sea at 0, unless it lies far inland. An image gives no sea level, but if 98% of its edge is
 * low, the edge is taken to be sea. Otherwise the sea is at the lowest value.
 */
function guessSeaLevel(
  { columns, rows, values, inMetres }: ElevationModel,
  isOutside: Uint8Array,
  low: number,
  high: number,
): number {
  if (inMetres && low <= 0.1 * high) return 0;
  const edge = values.filter((_, at) => {
    const isEdge = at < columns || at >= (rows - 1) * columns || (at + 1) % columns <= 1;
    return isEdge && !isOutside[at];
  });
  const edgeTop = edge.sort()[Math.floor(0.98 * edge.length)];
  return !inMetres && edgeTop < low + 0.25 * (high - low) ? edgeTop : low;
}

/** Metres for each stored unit. `rise` is from sea level to the highest value, in stored units. */
function verticalScale(plan: TerrainPlan, model: ElevationModel, grid: Grid, isSea: Uint8Array, rise: number): number {
  const { height, heightmap } = plan.settings;
  const { minX, maxX, minZ, maxZ } = plan.bounds;
  const [cellX, cellZ] = [(maxX - minX) / (grid.columns - 1), (maxZ - minZ) / (grid.rows - 1)];
  const trueScale = model.inMetres && model.cellSize ? cellX / model.cellSize.x : 0;
  if (heightmap.exaggeration !== undefined) return trueScale * heightmap.exaggeration;
  const peak = Math.max(rise, 1e-9);
  if (height !== undefined) return height / peak;
  // Shrunk to the size of a level, real land would look flat, so it is exaggerated up to a walkable mean slope.
  // The peak is capped at a seventh of the longer side.
  const maxScale = Math.max(maxX - minX, maxZ - minZ) / 7 / peak;
  return Math.max(trueScale, Math.min(maxScale, WALKABLE_SLOPE / meanLandSlope(grid, isSea, cellX, cellZ)));
}

function meanLandSlope({ columns, values }: Grid, isSea: Uint8Array, cellX: number, cellZ: number): number {
  let [sum, count] = [0, 0];
  for (let at = columns; at < values.length; at++) {
    if (isSea[at] || at % columns === 0) continue;
    sum += length2((values[at] - values[at - 1]) / cellX, (values[at] - values[at - columns]) / cellZ);
    count++;
  }
  return sum / Math.max(1, count);
}
