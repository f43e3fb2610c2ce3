import type { Grid } from "../grid.js";

/** An imported heightmap (a digital elevation model), with values as stored and NaN where it has no data. */
export interface ElevationModel extends Grid {
  /** Whether the values are metres, as opposed to an image's arbitrary units. */
  readonly inMetres: boolean;
  /** The quantisation step: the gap between the values that the file can hold, or 0 if they are continuous. */
  readonly step: number;
  /** The true distance between samples, in metres, if the file gives it. */
  readonly cellSize?: { readonly x: number; readonly z: number };
}

/** The width over the depth of the ground that the model covers. */
export function aspectRatio({ columns, rows, cellSize = { x: 1, z: 1 } }: ElevationModel): number {
  return ((columns - 1) * cellSize.x) / ((rows - 1) * cellSize.z);
}
