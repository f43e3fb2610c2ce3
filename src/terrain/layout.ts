import type { Bounds } from "../core/geometry.js";
import { type GridWindow, shiftWindow, windowAround } from "./grid.js";
import type { TerrainPlan } from "./plan.js";

/** An endless world has this many regions in each direction from the origin, and open sea beyond. */
export const MAX_REGION_INDEX = 8191;
const REGIONS_PER_SIDE = 2 * (MAX_REGION_INDEX + 1);

/** A region's coordinates in the grid of equal rectangles that tile the world. The one round the origin is 0, 0. */
export interface RegionCoords {
  readonly column: number;
  readonly row: number;
}

/** Packs a region's coordinates into one integer, for use as a map key. It is −1 beyond the last region. */
export function regionKey(column: number, row: number): number {
  if (Math.abs(column) > MAX_REGION_INDEX || Math.abs(row) > MAX_REGION_INDEX) return -1;
  return (row + REGIONS_PER_SIDE / 2) * REGIONS_PER_SIDE + column + REGIONS_PER_SIDE / 2;
}

export function boundsOfRegion({ bounds }: TerrainPlan, { column, row }: RegionCoords): Bounds {
  const [x, z] = [column * (bounds.maxX - bounds.minX), row * (bounds.maxZ - bounds.minZ)];
  return { minX: bounds.minX + x, maxX: bounds.maxX + x, minZ: bounds.minZ + z, maxZ: bounds.maxZ + z };
}

export function regionColumnAt({ bounds }: TerrainPlan, x: number): number {
  return Math.floor((x - bounds.minX) / (bounds.maxX - bounds.minX));
}

export function regionRowAt({ bounds }: TerrainPlan, z: number): number {
  return Math.floor((z - bounds.minZ) / (bounds.maxZ - bounds.minZ));
}

export function regionKeyAt(plan: TerrainPlan, x: number, z: number): number {
  return regionKey(regionColumnAt(plan, x), regionRowAt(plan, z));
}

/** The regions that an area touches, row by row. */
export function regionsOverlapping(plan: TerrainPlan, area: Bounds): RegionCoords[] {
  const maxIndex = plan.settings.endless ? MAX_REGION_INDEX : 0;
  const regions: RegionCoords[] = [];
  const lastRow = Math.min(maxIndex, regionRowAt(plan, area.maxZ));
  const lastColumn = Math.min(maxIndex, regionColumnAt(plan, area.maxX));
  // Adding 0 turns −0 into 0.
  for (let row = Math.max(-maxIndex, regionRowAt(plan, area.minZ)) + 0; row <= lastRow; row++) {
    for (let column = Math.max(-maxIndex, regionColumnAt(plan, area.minX)) + 0; column <= lastColumn; column++) {
      regions.push({ column, row });
    }
  }
  return regions;
}

/** Converts a window of a region's vertices to world vertex coordinates, which start at the corner of region 0, 0. */
export function toWorldWindow(plan: TerrainPlan, { column, row }: RegionCoords, window: GridWindow): GridWindow {
  return shiftWindow(window, column * (plan.columns - 1), row * (plan.rows - 1));
}

/** The vertices of a region within `reach` metres of a point, along each axis. */
export function verticesAround(
  plan: TerrainPlan,
  { minX, minZ }: Bounds,
  x: number,
  z: number,
  reach: number,
): GridWindow {
  return windowAround(plan, (x - minX) / plan.spacing, (z - minZ) / plan.spacing, reach / plan.spacing);
}
