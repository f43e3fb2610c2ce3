import type { TerrainPlan } from "../plan.js";

/** The ellipse that an island and its shallows stay within, in the region's vertices. */
export interface Outline {
  readonly column: number;
  readonly row: number;
  /** The two half axes. */
  readonly columns: number;
  readonly rows: number;
  /** The shorter half axis, in metres. */
  readonly radius: number;
}

export function outlineOf(plan: TerrainPlan): Outline {
  const columns = (plan.columns - 1) / 2;
  const rows = (plan.rows - 1) / 2;
  return { column: columns, row: rows, columns, rows, radius: Math.min(columns, rows) * plan.spacing };
}
