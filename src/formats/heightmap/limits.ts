import { damagedFileError, fileError } from "./errors.js";
import type { HeightmapOptions } from "./heightmap.js";

/** A heightmap may have as many cells as a square with this side. */
const MAX_SQUARE_SIDE = 8193;
const MAX_HEIGHTMAP_CELLS = MAX_SQUARE_SIDE * MAX_SQUARE_SIDE;
/** Cells along either side of a heightmap that is not square. */
export const MAX_SIDE = 65_536;
/** Room for the largest heightmap as floats, yet short of the longest string that an engine can hold. */
export const MAX_UNPACKED_BYTES = 400_000_000;

export const SHRINK_REMEDY = "Crop it, or scale it down";

/** Every reader calls this on the size that a header claims, before it allocates anything. */
export function checkSize(file: HeightmapOptions, width: number, height: number): void {
  const size = `${width} × ${height} cells`;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw damagedFileError(file, `it claims ${size}`);
  if (width * height <= MAX_HEIGHTMAP_CELLS && Math.max(width, height) <= MAX_SIDE) return;
  const limit = `${MAX_SQUARE_SIDE} × ${MAX_SQUARE_SIDE} in all and ${MAX_SIDE} along a side`;
  throw fileError(file, "limit-exceeded", `it claims ${size}, and the limit is ${limit}`, SHRINK_REMEDY);
}
