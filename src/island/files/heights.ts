import { SkerryError } from "../../core/errors.js";
import { readHeightmap } from "../../formats/heightmap/read-heightmap.js";
import { readNumberGrid } from "../../formats/number-grid.js";
import { crop, type Grid, gridFrom, rangeOf } from "../../terrain/grid.js";
import { MAX_ABS_HEIGHT } from "../../terrain/heights.js";
import type { TerrainSettings } from "../../terrain/settings.js";
import { MAX_LATTICE } from "../../terrain/settings.js";
import type { ElevationModel } from "../../terrain/sources/elevation-model.js";
import { type ReadFile, readLevelFile } from "./read-file.js";

/** Loads the coarse grid of heights that diamond-square starts from, if the level gives one. */
export async function loadLattice(
  { diamondSquare: { lattice } }: TerrainSettings,
  north: 1 | -1,
  readFile?: ReadFile,
): Promise<Grid | undefined> {
  if (lattice === undefined) return undefined;
  const setting = "terrain.diamondSquare.lattice";
  const rows =
    typeof lattice === "string" ? readNumberGrid(await readLevelFile(lattice, setting, readFile), lattice) : lattice;
  const fail = (problem: string): never => {
    throw new SkerryError("invalid-level", `${setting}: ${problem}.`);
  };
  const columns = rows[0]?.length ?? 0;
  const uneven = rows.findIndex((row) => row.length !== columns);
  if (uneven >= 0)
    fail(`row ${uneven + 1} has ${rows[uneven].length} heights, and row 1 has ${columns}. Make them equal`);
  if (Math.min(columns, rows.length) < 2 || Math.max(columns, rows.length) > MAX_LATTICE) {
    fail(
      `it is ${columns} × ${rows.length}, and must have 2 to ${MAX_LATTICE} heights a side. For more, use terrain.heightmap`,
    );
  }
  const values = Float32Array.from(rows.flat());
  if (values.some((height) => Math.abs(height) > MAX_ABS_HEIGHT))
    fail(`its heights must be within ±${MAX_ABS_HEIGHT} m`);
  return fromNorthFirst({ columns, rows: rows.length, values }, north);
}

/** Loads and crops the level's heightmap, if it names one. */
export async function loadElevationModel(
  { heightmap }: TerrainSettings,
  north: 1 | -1,
  readFile?: ReadFile,
): Promise<ElevationModel | undefined> {
  const { file, encoding, columns, byteOrder, bits } = heightmap;
  if (file === undefined) return undefined;
  const bytes = await readLevelFile(file, "terrain.heightmap.file", readFile);
  const { width, height, values, inMetres, step, cellSize } = await readHeightmap(bytes, {
    name: file,
    encoding,
    columns,
    byteOrder,
    bits,
  });
  const [left, top, across, down] = heightmap.crop ?? [0, 0, width, height];
  if (left + across > width || top + down > height || Math.min(across, down) < 2) {
    const place = heightmap.crop ? "terrain.heightmap.crop" : "terrain.heightmap.file";
    throw new SkerryError(
      "invalid-level",
      `${place}: use at least 2 × 2 pixels, all inside ${file}, which is ${width} × ${height}.`,
    );
  }
  const window = { firstColumn: left, lastColumn: left + across - 1, firstRow: top, lastRow: top + down - 1 };
  const grid = fromNorthFirst(crop({ columns: width, rows: height, values }, window), north);
  if (rangeOf(grid.values)[0] === Infinity)
    throw new SkerryError("invalid-file", `${file}: the part that is used holds no data.`);
  return { ...grid, inMetres, step, cellSize };
}

/**
 * Reorders a grid whose first row is north, as in files, so that rows run along +z. `north` is the sign of z to the
 * north.
 */
function fromNorthFirst(grid: Grid, north: 1 | -1): Grid {
  return gridFrom(grid, (column, row) => grid.values[(north > 0 ? grid.rows - 1 - row : row) * grid.columns + column]);
}
