import { dataViewOf } from "./bytes.js";
import { cellSizeFromDegrees } from "./cell-size.js";
import { damagedFileError } from "./errors.js";
import type { CellSize, Heightmap, HeightmapFile } from "./heightmap.js";
import { markNoData } from "./stored-values.js";

/** Samples along a side of a 3 arc-second tile and of a 1 arc-second tile. */
const TILE_SIDES = [1201, 3601];
const ARC_SECONDS_PER_DEGREE = 3600;

/** Reads an SRTM tile (.hgt): one degree square of big-endian signed 16-bit metres, with no header. */
export function readHgt(file: HeightmapFile): Heightmap {
  const side = Math.sqrt(file.bytes.length / 2);
  if (!TILE_SIDES.includes(side)) {
    const sizes = TILE_SIDES.map((known) => known * known * 2).join(" or ");
    throw damagedFileError(file, `an HGT tile has ${sizes} bytes, and this has ${file.bytes.length}`);
  }
  const view = dataViewOf(file.bytes);
  const values = new Float32Array(side * side);
  for (let i = 0; i < values.length; i++) values[i] = view.getInt16(i * 2);
  markNoData(values);
  const format = `SRTM HGT, ${ARC_SECONDS_PER_DEGREE / (side - 1)} arc-second`;
  const cellSize = cellSizeFromName(file.baseName, 1 / (side - 1));
  return { width: side, height: side, values, format, inMetres: true, step: 1, cellSize };
}

/** A tile is named for its south-west corner, as in N57E011. */
function cellSizeFromName(baseName: string, degrees: number): CellSize | undefined {
  const corner = /([ns])(\d\d)_?[ew]\d{3}/.exec(baseName);
  if (!corner) return undefined;
  const south = corner[1] === "n" ? Number(corner[2]) : -Number(corner[2]);
  return cellSizeFromDegrees(degrees, degrees, south + 0.5);
}
