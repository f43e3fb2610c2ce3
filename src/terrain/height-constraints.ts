import { SkerryError } from "../core/errors.js";
import { type Bounds, contains } from "../core/geometry.js";
import type { TerrainPlan } from "./plan.js";

/**
 * A height that the level requires the ground to have. `column` and `row` are in a region's vertex grid, and may be
 * fractional.
 */
export interface HeightConstraint {
  readonly column: number;
  readonly row: number;
  readonly height: number;
  /** The radius of its influence, in cells. */
  readonly radius: number;
  /** The setting that it comes from, for error messages. */
  readonly settingPath: string;
}

/** The constraints from those of the level's pins (points of fixed height) that lie within a region's bounds. */
export function pinConstraints({ settings, spacing }: TerrainPlan, bounds: Bounds): HeightConstraint[] {
  return settings.pins.flatMap(({ x, z, height, radius }, index) => {
    const [column, row] = [(x - bounds.minX) / spacing, (z - bounds.minZ) / spacing];
    return contains(bounds, x, z)
      ? { column, row, height, radius: radius / spacing, settingPath: `terrain.pins[${index}]` }
      : [];
  });
}

/** The constraints, row by row, from the level's lattice: a coarse grid of starting heights that spans the map. */
export function latticeConstraints({ lattice, bounds, spacing }: TerrainPlan): HeightConstraint[] {
  if (!lattice) return [];
  const columnStep = (bounds.maxX - bounds.minX) / spacing / (lattice.columns - 1);
  const rowStep = (bounds.maxZ - bounds.minZ) / spacing / (lattice.rows - 1);
  return Array.from(lattice.values, (height, at) => {
    const [column, row] = [columnStep * (at % lattice.columns), rowStep * Math.floor(at / lattice.columns)];
    return { column, row, height, radius: Math.min(columnStep, rowStep), settingPath: "terrain.diamondSquare.lattice" };
  });
}

/**
 * Maps each vertex index to the constraint that sets its height, and throws if two disagree. A constraint between
 * vertices sets every corner of its cell.
 */
export function constrainedVertices(
  { columns }: TerrainPlan,
  constraints: readonly HeightConstraint[],
): Map<number, HeightConstraint> {
  const byVertex = new Map<number, HeightConstraint>();
  const nearestLines = (at: number): number[] => [Math.floor(at + 1e-6), Math.ceil(at - 1e-6)];
  for (const constraint of constraints) {
    for (const vertex of nearestLines(constraint.row).flatMap((row) =>
      nearestLines(constraint.column).map((column) => row * columns + column),
    )) {
      const existing = byVertex.get(vertex);
      if (existing && existing.height !== constraint.height) throwConflict(constraint, existing);
      byVertex.set(vertex, constraint);
    }
  }
  return byVertex;
}

function throwConflict({ settingPath }: HeightConstraint, existing: HeightConstraint): never {
  const cause =
    existing.settingPath === settingPath
      ? "its heights are too close together"
      : `it is too close to ${existing.settingPath}`;
  const remedy = "Keep given heights two cells apart, or lower terrain.spacing.";
  throw new SkerryError("invalid-level", `${settingPath}: ${cause} for the ground to meet them all. ${remedy}`);
}
