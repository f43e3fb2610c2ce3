import { basename, relative, resolve, sep } from "node:path";
import { SkerryError } from "../core/errors.js";
import { type Heightmap, type HeightmapOptions, readHeightmap } from "../formats/heightmap/read-heightmap.js";
import { createIsland } from "../island/create-island.js";
import { LEVEL_VERSION } from "../island/level.js";
import { checkLevel } from "../island/parse-level.js";
import { rangeOf } from "../terrain/grid.js";
import { readBytes } from "./files.js";
import { type GenerateOptions, writeIsland } from "./generate.js";

interface HeightmapCommandOptions extends Omit<HeightmapOptions, "name">, Partial<GenerateOptions> {
  readonly size?: number;
  readonly spacing?: number;
  readonly height?: number;
  readonly seaLevel?: number;
  readonly exaggeration?: number;
}

/** `skerry heightmap`: describes a heightmap or, with `out`, writes a level made from it and that level's island. */
export async function heightmap(path: string, options: HeightmapCommandOptions): Promise<void> {
  const { encoding, columns, byteOrder, bits, out, seed, size, spacing, height, seaLevel, exaggeration } = options;
  const readOptions = { encoding, columns, byteOrder, bits };
  const bytes = await readBytes(path);
  if (out === undefined) {
    if ([seed, size, spacing, height, seaLevel, exaggeration, options.formats].some((given) => given !== undefined)) {
      throw new SkerryError("invalid-argument", "Those options shape an island. Add --out FOLDER to make one.");
    }
    const stats = statsOf(await readHeightmap(bytes, { name: path, ...readOptions }));
    console.log(options.json ? JSON.stringify(stats, null, 2) : formatStats(path, stats));
    return;
  }
  const file = relative(resolve(out), resolve(path)).replaceAll(sep, "/");
  const terrain = { size, spacing, height, heightmap: { file, ...readOptions, seaLevel, exaggeration } };
  const level = { version: LEVEL_VERSION, name: basename(path).slice(0, 200), seed, terrain };
  const text = `${JSON.stringify(level, null, 2)}\n`;
  const checked = checkLevel(level);
  await writeIsland(
    (task) => createIsland(checked, { ...task, readFile: () => bytes }),
    { ...options, out },
    { "level.json": text },
  );
}

interface HeightmapStats extends Pick<Heightmap, "format" | "width" | "height" | "inMetres" | "cellSize"> {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** How many cells have no data. */
  readonly noData: number;
}

function statsOf({ format, width, height, values, inMetres, cellSize }: Heightmap): HeightmapStats {
  const valid = values.filter((value) => !Number.isNaN(value));
  const [min, max] = rangeOf(valid);
  const mean = valid.reduce((sum, value) => sum + value, 0) / valid.length;
  return { format, width, height, min, max, mean, noData: values.length - valid.length, inMetres, cellSize };
}

function formatStats(
  path: string,
  { format, width, height, min, max, mean, noData, inMetres, cellSize }: HeightmapStats,
): string {
  const round = (value: number): number => Number(value.toPrecision(6));
  const lines = [`${path}: ${format}, ${width} × ${height}`];
  if (noData < width * height)
    lines.push(`Values from ${round(min)} to ${round(max)}${inMetres ? " m" : ""}, mean ${round(mean)}`);
  if (noData > 0) lines.push(`No data in ${noData} cells`);
  if (cellSize)
    lines.push(`Cells of ${cellSize.x.toFixed(1)} m east to west by ${cellSize.z.toFixed(1)} m north to south`);
  return [...lines, "Add --out FOLDER to make an island of it."].join("\n");
}
