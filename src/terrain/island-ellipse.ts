import type { Bounds } from "../core/geometry.js";
import { randomAt } from "../core/hash.js";
import { lerp } from "../core/maths.js";
import { boundsOfRegion } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { SEAM_WIDTH } from "./seams.js";

/** The size of the smallest island, as a fraction of its region. */
const MIN_SCALE = 0.3;

/** The ellipse that an island and its shallows stay within. The centre is in the region's vertex grid. */
export interface IslandEllipse {
  readonly centreColumn: number;
  readonly centreRow: number;
  /** The two semi-axes, in cells. */
  readonly radiusColumns: number;
  readonly radiusRows: number;
  /** The shorter semi-axis, in metres. */
  readonly radius: number;
  /** The ellipse's size, as a fraction of the largest that would fit the region. */
  readonly scale: number;
}

/**
 * The ellipse of the region at `column`, `row`. The island at the origin fills its region. In an endless world the
 * others vary in size, shape and position, which hides the grid of regions.
 */
export function islandEllipse(plan: TerrainPlan, column: number, row: number): IslandEllipse {
  // The vertices that a region shares with its neighbours must stay sea.
  const margin = plan.settings.endless ? SEAM_WIDTH : 0;
  const [halfWidth, halfDepth] = [(plan.columns - 1) / 2 - margin, (plan.rows - 1) / 2 - margin];
  const fillsRegion = (column === 0 && row === 0) || plan.stageOptions.coast !== "island";
  const random = (draw: number): number => randomAt(plan.layoutKey + draw, column, row);
  const size = fillsRegion ? 1 : lerp(MIN_SCALE, 1, Math.sqrt(random(0)));
  const elongation = fillsRegion ? 1 : lerp(0.75, 1.33, random(1));
  const [scaleX, scaleZ] = [Math.min(1, size * elongation), Math.min(1, size / elongation)];
  return {
    centreColumn: margin + halfWidth * (1 + (1 - scaleX) * (2 * random(2) - 1)),
    centreRow: margin + halfDepth * (1 + (1 - scaleZ) * (2 * random(3) - 1)),
    radiusColumns: halfWidth * scaleX,
    radiusRows: halfDepth * scaleZ,
    radius: Math.min(halfWidth * scaleX, halfDepth * scaleZ) * plan.spacing,
    scale: Math.min(scaleX, scaleZ),
  };
}

/** The bounds, in metres, of a region's generated land. A level or an edit may add land outside them. */
export function islandBounds(plan: TerrainPlan, column: number, row: number): Bounds {
  const bounds = boundsOfRegion(plan, { column, row });
  if (plan.stageOptions.coast !== "island" || !plan.settings.endless) return bounds;
  const ellipse = islandEllipse(plan, column, row);
  const [x, z] = [bounds.minX + ellipse.centreColumn * plan.spacing, bounds.minZ + ellipse.centreRow * plan.spacing];
  // The triangles of the outermost vertices reach one cell further.
  const [halfWidth, halfDepth] = [(ellipse.radiusColumns + 1) * plan.spacing, (ellipse.radiusRows + 1) * plan.spacing];
  return { minX: x - halfWidth, maxX: x + halfWidth, minZ: z - halfDepth, maxZ: z + halfDepth };
}
