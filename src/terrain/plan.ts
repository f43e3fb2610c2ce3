import { SkerryError } from "../core/errors.js";
import type { Bounds, Point } from "../core/geometry.js";
import type { GridSize } from "./grid.js";
import type { TerrainSettings } from "./settings.js";

export const MAX_VERTICES = 4097 * 4097;
const MIN_CELLS = 8;

/** What the rest of the level tells the terrain. */
export interface TerrainContext {
  readonly seed: string;
  /** Which way along z is north. */
  readonly north: 1 | -1;
  /** The unit vector that the prevailing wind blows along. */
  readonly downwind: Point;
}

/** Everything needed to generate terrain, as plain data that can go to a worker. */
export interface TerrainPlan extends TerrainContext, GridSize {
  readonly settings: TerrainSettings;
  readonly bounds: Bounds;
  readonly spacing: number;
  /** About how high the hills rise. */
  readonly relief: number;
}

export function planTerrain(settings: TerrainSettings, context: TerrainContext): TerrainPlan {
  const { size, spacing } = settings;
  const [width, depth] = typeof size === "number" ? [size, size] : size;
  // A side that is no multiple of the spacing gets one more cell, which overhangs the bounds.
  const columns = Math.ceil(width / spacing - 1e-9) + 1;
  const rows = Math.ceil(depth / spacing - 1e-9) + 1;
  checkGridSize({ columns, rows }, `${width} × ${depth} m at ${spacing} m spacing`);
  return {
    ...context,
    settings,
    columns,
    rows,
    spacing,
    bounds: { minX: -width / 2, maxX: width / 2, minZ: -depth / 2, maxZ: depth / 2 },
    relief: settings.height ?? Math.min(600, Math.min(width, depth) / 7),
  };
}

function checkGridSize({ columns, rows }: GridSize, described: string): void {
  if (columns * rows > MAX_VERTICES) {
    throw new SkerryError(
      "limit-exceeded",
      `terrain.size: ${described} needs ${columns} × ${rows} vertices, and the limit is 4097 × 4097 in all. ` +
        "Raise terrain.spacing or lower terrain.size.",
    );
  }
  if (Math.min(columns, rows) <= MIN_CELLS) {
    throw new SkerryError(
      "invalid-level",
      `terrain.spacing: ${described} leaves fewer than ${MIN_CELLS} cells along a side. ` +
        "Lower terrain.spacing or raise terrain.size.",
    );
  }
}
