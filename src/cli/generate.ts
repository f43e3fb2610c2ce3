import { SkerryError } from "../core/errors.js";
import { clamp } from "../core/maths.js";
import type { TaskOptions } from "../core/task.js";
import { exportIsland } from "../export/export-island.js";
import { checkExportOptions, type ExportFormat, type ExportOptions } from "../export/options.js";
import { isSaveFile } from "../formats/save/header.js";
import { writeRgbaPng } from "../formats/write-png.js";
import { createIsland } from "../island/create-island.js";
import type { Island } from "../island/island.js";
import { loadIsland } from "../island/saves/load-island.js";
import { refuseToReplace, writeFiles } from "./files.js";
import { type LevelFile, openLevelFile, readLevelFile } from "./open-level.js";
import { createProgressPrinter } from "./progress.js";
import { type Summary, summarise } from "./summary.js";

/** Enough of each format's files to find a clash before the slow work. All are checked once they are made. */
const FIRST_FILES: Record<ExportFormat, string> = {
  glb: "island.glb",
  png: "heightmap.png",
  raw: "heightmap.raw",
  biomes: "biomes.png",
  splat: "splat-0.png",
  csv: "trees.csv",
  json: "trees.json",
};
const SAVE_FILE = "island.skerry";

export interface GenerateOptions extends Omit<ExportOptions, keyof TaskOptions> {
  readonly seed?: string;
  readonly save?: boolean;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

type MakeIsland = (options: TaskOptions) => Promise<Island>;

export async function generate(name: string, options: GenerateOptions): Promise<void> {
  const file = await readLevelFile(name);
  await writeIsland(isSaveFile(file.bytes) ? fromSave(file, options.seed) : fromLevel(file, options.seed), options);
}

function fromLevel(file: LevelFile, seed?: string): MakeIsland {
  const { level, readFile } = openLevelFile(file);
  return (task) => createIsland({ ...level, seed: seed ?? level.seed }, { ...task, readFile });
}

function fromSave({ path, bytes }: LevelFile, seed?: string): MakeIsland {
  if (seed !== undefined) throw new SkerryError("invalid-argument", "A save has its own seed. Leave out --seed.");
  return (task) =>
    loadIsland(bytes, task).catch((error: unknown) => {
      throw error instanceof SkerryError
        ? new SkerryError(error.code, `${path}: ${error.message}`, { cause: error })
        : error;
    });
}

/** Makes the island and writes its files, and any others that should stand or fall with them. */
export async function writeIsland(
  make: MakeIsland,
  options: GenerateOptions,
  others: Record<string, string> = {},
): Promise<void> {
  const { out, force, json, save, formats, resolution, tolerance, treeDetail } = options;
  const wanted = checkExportOptions("Cannot export", { formats, resolution, tolerance, treeDetail });
  const expected = [...wanted.formats.map((format) => FIRST_FILES[format]), ...(save ? [SAVE_FILE] : [])];
  refuseToReplace(out, [...Object.keys(others), ...expected, "map.png", "summary.json"], force);

  const island = await make({ onProgress: createProgressPrinter() });
  const summary = summarise(island);
  const files = {
    ...others,
    ...Object.fromEntries(await exportIsland(island, { ...wanted, onProgress: createProgressPrinter() })),
    ...(save && { [SAVE_FILE]: island.save() }),
    "map.png": drawMap(island, summary),
    "summary.json": `${JSON.stringify(summary, null, 2)}\n`,
  };
  const names = Object.keys(files);
  refuseToReplace(out, names, force);
  await writeFiles(out, files);
  for (const warning of island.warnings) console.error(`skerry: ${warning}`);
  console.log(json ? JSON.stringify(summary, null, 2) : `${describe(summary)}\nWrote ${names.join(", ")} to ${out}`);
}

function drawMap(island: Island, { bounds, heightmap }: Summary): Uint8Array {
  const map = island.map({ bounds, size: clamp(Math.max(heightmap.width, heightmap.height) - 1, 1024, 2048) });
  return writeRgbaPng(map, map.pixels);
}

function describe({ seed, bounds, heightmap, trees, animals }: Summary): string {
  const size = `${bounds.maxX - bounds.minX} × ${bounds.maxZ - bounds.minZ} m`;
  const life = `${trees.count} trees and ${animals.count} animals`;
  return `Seed ${seed}: ${size}, up to ${Math.round(heightmap.maxHeight)} m, with ${life}.`;
}
