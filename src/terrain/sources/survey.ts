import { clamp, length2 } from "../../core/maths.js";
import { copyGrid, type Grid, rangeOf } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import { reachedFromEdge } from "../reach-from-edge.js";
import { boxBlur, stretch } from "../resample.js";
import { fillVoids, smoothTerraces } from "./repair.js";

/** The mean rise over run that land is scaled to, unless the level says otherwise. */
const WALKABLE_SLOPE = 0.4;
/** Sea that the file gives no depth for starts this deep. The coast stage deepens it. */
const SHALLOWEST = 0.3;

/** An imported heightmap, with values as stored and NaN where it has no data. */
export interface Survey extends Grid {
  readonly inMetres: boolean;
  /** The gap between the values that the file can hold, or 0. */
  readonly step: number;
  readonly cellSize?: { readonly x: number; readonly z: number };
}

/** Width over depth. */
export function aspectOf({ columns, rows, cellSize = { x: 1, z: 1 } }: Survey): number {
  return ((columns - 1) * cellSize.x) / ((rows - 1) * cellSize.z);
}

/** Turns stored values into heights on the plan's grid, with no voids and no terraces. */
export function surveyHeights(plan: TerrainPlan, survey: Survey): Grid {
  const { heightmap, seaDepth } = plan.settings;
  const isOutside = reachedFromEdge(survey, (at) => Number.isNaN(survey.values[at]));
  const [low, high] = rangeOf(survey.values);
  const grid = copyGrid(survey);
  fillVoids(grid, isOutside);

  const { range } = heightmap;
  const seaLevel = range ? -Infinity : (heightmap.seaLevel ?? guessSeaLevel(survey, isOutside, low, high));
  const isSea = isOutside.map((outside, at) => Number(outside === 1 || grid.values[at] <= seaLevel));
  for (let at = 0; at < isOutside.length; at++) if (isOutside[at]) grid.values[at] = Math.max(low, seaLevel);
  smoothTerraces(grid, survey.step, high - low);

  const scale = range
    ? (range[1] - range[0]) / (high - low || 1)
    : verticalScale(plan, survey, grid, isSea, high - seaLevel);
  const offset = range ? range[0] - low * scale : -seaLevel * scale;
  for (let at = 0; at < isSea.length; at++) {
    const height = grid.values[at] * scale + offset;
    grid.values[at] = isSea[at] ? clamp(height, -seaDepth, -SHALLOWEST) : height;
  }
  // A file finer than the terrain is averaged first, or its smallest bumps would turn into noise.
  boxBlur(grid, Math.round((grid.columns / plan.columns - 1) / 2), Math.round((grid.rows / plan.rows - 1) / 2));
  return stretch(grid, plan);
}

/**
 * A survey in metres has its sea at 0, unless it lies far inland. An image says nothing, but if its
 * border is all low, that is taken to be sea.
 */
function guessSeaLevel(
  { columns, rows, values, inMetres }: Survey,
  isOutside: Uint8Array,
  low: number,
  high: number,
): number {
  if (inMetres && low <= 0.1 * high) return 0;
  const border = values.filter((_, at) => {
    const isBorder = at < columns || at >= (rows - 1) * columns || (at + 1) % columns <= 1;
    return isBorder && !isOutside[at];
  });
  const nearlyHighest = border.sort()[Math.floor(0.98 * border.length)];
  return !inMetres && nearlyHighest < low + 0.25 * (high - low) ? nearlyHighest : low;
}

/** Metres for each stored unit. */
function verticalScale(plan: TerrainPlan, survey: Survey, grid: Grid, isSea: Uint8Array, rise: number): number {
  const { height, heightmap } = plan.settings;
  const { minX, maxX, minZ, maxZ } = plan.bounds;
  const [cellX, cellZ] = [(maxX - minX) / (grid.columns - 1), (maxZ - minZ) / (grid.rows - 1)];
  const lifeSize = survey.inMetres && survey.cellSize ? cellX / survey.cellSize.x : 0;
  if (heightmap.exaggeration !== undefined) return lifeSize * heightmap.exaggeration;
  const peak = Math.max(rise, 1e-9);
  if (height !== undefined) return height / peak;
  // Shrunk to the size of a level, real land would look flat, so it is made as steep as is good to walk on.
  const tallest = Math.max(maxX - minX, maxZ - minZ) / 7 / peak;
  return Math.max(lifeSize, Math.min(tallest, WALKABLE_SLOPE / meanLandSlope(grid, isSea, cellX, cellZ)));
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
