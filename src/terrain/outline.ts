import type { Bounds } from "../core/geometry.js";
import { randomAt } from "../core/hash.js";
import { lerp } from "../core/maths.js";
import { boundsOfRegion } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { SEAM } from "./seams.js";

const SMALLEST_SCALE = 0.3;

/** The ellipse that an island and its shallows stay within, in the region's vertices. */
export interface Outline {
  readonly column: number;
  readonly row: number;
  /** The two half axes. */
  readonly columns: number;
  readonly rows: number;
  /** The shorter half axis, in metres, and as a share of the largest that would fit. */
  readonly radius: number;
  readonly scale: number;
}

/** The first island fills its region. In an archipelago the rest vary in size, shape and place, which hides the grid. */
export function outlineOf(plan: TerrainPlan, column: number, row: number): Outline {
  const margin = plan.settings.endless ? SEAM : 0;
  const [halfWidth, halfDepth] = [(plan.columns - 1) / 2 - margin, (plan.rows - 1) / 2 - margin];
  const fillsRegion = (column === 0 && row === 0) || plan.landforms.coast !== "island";
  const luck = (draw: number): number => randomAt(plan.layoutKey + draw, column, row);
  const size = fillsRegion ? 1 : lerp(SMALLEST_SCALE, 1, Math.sqrt(luck(0)));
  const stretch = fillsRegion ? 1 : lerp(0.75, 1.33, luck(1));
  const [across, down] = [Math.min(1, size * stretch), Math.min(1, size / stretch)];
  return {
    column: margin + halfWidth * (1 + (1 - across) * (2 * luck(2) - 1)),
    row: margin + halfDepth * (1 + (1 - down) * (2 * luck(3) - 1)),
    columns: halfWidth * across,
    rows: halfDepth * down,
    radius: Math.min(halfWidth * across, halfDepth * down) * plan.spacing,
    scale: Math.min(across, down),
  };
}

/** The rectangle on the map that holds all of a region's land, unless a level or a game has added to it. */
export function extentOf(plan: TerrainPlan, column: number, row: number): Bounds {
  const bounds = boundsOfRegion(plan, { column, row });
  if (plan.landforms.coast !== "island" || !plan.settings.endless) return bounds;
  const outline = outlineOf(plan, column, row);
  const [x, z] = [bounds.minX + outline.column * plan.spacing, bounds.minZ + outline.row * plan.spacing];
  // The triangles of the outermost vertices reach one cell further.
  const [halfWidth, halfDepth] = [(outline.columns + 1) * plan.spacing, (outline.rows + 1) * plan.spacing];
  return { minX: x - halfWidth, maxX: x + halfWidth, minZ: z - halfDepth, maxZ: z + halfDepth };
}
