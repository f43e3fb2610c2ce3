import { viewOf } from "./bytes.js";
import { cellFromDegrees } from "./cell-size.js";
import type { CellSize, Heightmap, HeightmapFile } from "./heightmap.js";
import { damaged } from "./refusals.js";
import { markVoids } from "./stored-values.js";

const SIDES = [1201, 3601];

/** An SRTM tile: one degree square of big-endian metres, with no header. */
export function readHgt(file: HeightmapFile): Heightmap {
  const side = Math.sqrt(file.bytes.length / 2);
  if (!SIDES.includes(side)) {
    const sizes = SIDES.map((known) => known * known * 2).join(" or ");
    throw damaged(file, `an HGT tile has ${sizes} bytes, and this has ${file.bytes.length}`);
  }
  const view = viewOf(file.bytes);
  const values = new Float32Array(side * side);
  for (let i = 0; i < values.length; i++) values[i] = view.getInt16(i * 2);
  markVoids(values);
  const format = `SRTM HGT, ${3600 / (side - 1)} arc-second`;
  const cellSize = cellFromName(file.baseName, 1 / (side - 1));
  return { width: side, height: side, values, format, inMetres: true, step: 1, cellSize };
}

/** A tile is named for its south-west corner, as in N57E011. */
function cellFromName(baseName: string, degrees: number): CellSize | undefined {
  const corner = /([ns])(\d\d)_?[ew]\d{3}/.exec(baseName);
  if (!corner) return undefined;
  const south = corner[1] === "n" ? Number(corner[2]) : -Number(corner[2]);
  return cellFromDegrees(degrees, degrees, south + 0.5);
}
