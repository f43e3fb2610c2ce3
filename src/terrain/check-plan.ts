import { SkerryError } from "../core/errors.js";
import { contains, type Point } from "../core/geometry.js";
import { padBrush } from "./brushes.js";
import { throwInvalid } from "./check-settings.js";
import { constrainedVertices, latticeConstraints, pinConstraints } from "./height-constraints.js";
import { boundsOfRegion, MAX_REGION_INDEX, regionColumnAt, regionRowAt } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { SEAM_WIDTH } from "./seams.js";
import type { Stroke } from "./settings.js";

/** Limits the work of all of a level's brush strokes together. */
const MAX_BRUSHED_VERTICES = 200e6;

/**
 * Throws for a heightmap scale, strokes, pins (fixed heights) or pads (level building plots) that cannot be applied.
 */
export function checkPlan(plan: TerrainPlan): void {
  const { settings, elevationModel, spacing } = plan;
  if (
    elevationModel &&
    settings.heightmap.exaggeration !== undefined &&
    !(elevationModel.inMetres && elevationModel.cellSize)
  ) {
    throwInvalid(
      "heightmap.exaggeration",
      `${settings.heightmap.file} does not say its true size. Set terrain.height instead`,
    );
  }
  checkStrokes(plan);
  const regions = settings.pins.map((pin, index) => checkInsideRegion(plan, pin, spacing, `pins[${index}]`));
  // Called only for its error, when pins or the lattice (a coarse grid of fixed heights) disagree at a vertex.
  for (const bounds of settings.endless ? regions : [plan.bounds]) {
    constrainedVertices(plan, [...latticeConstraints(plan), ...pinConstraints(plan, bounds)]);
  }
  // Only the brush's reach is needed, so the ground under it is a dummy.
  for (const [index, pad] of settings.pads.entries()) {
    checkInsideRegion(plan, pad, padBrush(pad, spacing, () => ({ ground: 0, depth: 0 })).reach, `pads[${index}]`);
  }
}

function checkStrokes({ settings, spacing, columns, rows }: TerrainPlan): void {
  // Each point of a stroke visits the region's border, and a square about three radii wide.
  const estimateVertices = ({ points, radius }: Stroke): number =>
    points.length * (columns + rows + Math.min(columns * rows, (9 * radius * radius) / (spacing * spacing)));
  const vertices = settings.strokes.reduce((sum, stroke) => sum + estimateVertices(stroke), 0);
  if (vertices <= MAX_BRUSHED_VERTICES) return;
  const cause = `they would move ${Math.round(vertices / 1e6)} million vertices, and the limit is ${MAX_BRUSHED_VERTICES / 1e6} million`;
  throw new SkerryError("limit-exceeded", `terrain.strokes: ${cause}. Export the heightmap, and go on from that.`);
}

/**
 * Returns the bounds of the region that holds a point, and throws if there is none. In an endless world, everything
 * within `reach` metres of the point must also keep clear of the region's sides.
 */
function checkInsideRegion(plan: TerrainPlan, { x, z }: Point, reach: number, path: string): TerrainPlan["bounds"] {
  const coords = plan.settings.endless
    ? { column: regionColumnAt(plan, x), row: regionRowAt(plan, z) }
    : { column: 0, row: 0 };
  const bounds = boundsOfRegion(plan, coords);
  const extent = `x from ${bounds.minX} to ${bounds.maxX} and z from ${bounds.minZ} to ${bounds.maxZ}`;
  if (Math.max(Math.abs(coords.column), Math.abs(coords.row)) > MAX_REGION_INDEX)
    throwInvalid(path, "it is beyond the last region");
  if (!contains(bounds, x, z)) throwInvalid(path, `(${x}, ${z}) is off the map, which has ${extent}`);
  const margin = reach + SEAM_WIDTH * plan.spacing;
  if (
    plan.settings.endless &&
    !(contains(bounds, x - margin, z - margin) && contains(bounds, x + margin, z + margin))
  ) {
    throwInvalid(path, `it must lie ${Math.ceil(margin)} m inside its region, which has ${extent}`);
  }
  return bounds;
}
