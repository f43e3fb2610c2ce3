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
import { checkNoOverwrite, writeFiles } from "./files.js";
import { type LevelFile, openLevelFile, readLevelFile } from "./open-level.js";
import { createProgressPrinter } from "./progress.js";
import { type Summary, summarise } from "./summary.js";

/** One file of each format, to refuse an overwrite before the slow work. All the files are checked before writing. */
const MAIN_FILES: Record<ExportFormat, string> = {
  glb: "island.glb",
  png: "heightmap.png",
  raw: "heightmap.raw",
  biomes: "biomes.png",
  splat: "splat-0.png",
  csv: "trees.csv",
  json: "trees.json",
};
const SAVE_FILE = "island.skerry";
// Pixels along the longer side of map.png.
const MIN_MAP_SIZE = 1024;
const MAX_MAP_SIZE = 2048;

export interface GenerateOptions extends Omit<ExportOptions, keyof TaskOptions> {
  readonly seed?: string;
  readonly save?: boolean;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

type IslandFactory = (options: TaskOptions) => Promise<Island>;

/** `skerry generate`: exports the island of a level or a save. */
export async function generate(name: string, options: GenerateOptions): Promise<void> {
  const file = await readLevelFile(name);
  await writeIsland(isSaveFile(file.bytes) ? fromSave(file, options.seed) : fromLevel(file, options.seed), options);
}

function fromLevel(file: LevelFile, seed?: string): IslandFactory {
  const { level, readFile } = openLevelFile(file);
  return (task) => createIsland({ ...level, seed: seed ?? level.seed }, { ...task, readFile });
}

function fromSave({ path, bytes }: LevelFile, seed?: string): IslandFactory {
  if (seed !== undefined) throw new SkerryError("invalid-argument", "A save has its own seed. Leave out --seed.");
  return (task) =>
    loadIsland(bytes, task).catch((error: unknown) => {
      throw error instanceof SkerryError
        ? new SkerryError(error.code, `${path}: ${error.message}`, { cause: error })
        : error;
    });
}

/** Makes the island and writes its files. `extraFiles` are written only if the rest are. */
export async function writeIsland(
  makeIsland: IslandFactory,
  options: GenerateOptions,
  extraFiles: Record<string, string> = {},
): Promise<void> {
  const { out, force, json, save, formats, resolution, tolerance, treeDetail } = options;
  const exportOptions = checkExportOptions("Cannot export", { formats, resolution, tolerance, treeDetail });
  const expected = [...exportOptions.formats.map((format) => MAIN_FILES[format]), ...(save ? [SAVE_FILE] : [])];
  checkNoOverwrite(out, [...Object.keys(extraFiles), ...expected, "map.png", "summary.json"], force);

  const island = await makeIsland({ onProgress: createProgressPrinter() });
  const summary = summarise(island);
  const files = {
    ...extraFiles,
    ...Object.fromEntries(await exportIsland(island, { ...exportOptions, onProgress: createProgressPrinter() })),
    ...(save && { [SAVE_FILE]: island.save() }),
    "map.png": drawMap(island, summary),
    "summary.json": `${JSON.stringify(summary, null, 2)}\n`,
  };
  const names = Object.keys(files);
  checkNoOverwrite(out, names, force);
  await writeFiles(out, files);
  for (const warning of island.warnings) console.error(`skerry: ${warning}`);
  console.log(
    json ? JSON.stringify(summary, null, 2) : `${formatSummary(summary)}\nWrote ${names.join(", ")} to ${out}`,
  );
}

function drawMap(island: Island, { bounds, heightmap }: Summary): Uint8Array {
  const size = clamp(Math.max(heightmap.width, heightmap.height) - 1, MIN_MAP_SIZE, MAX_MAP_SIZE);
  const map = island.map({ bounds, size });
  return writeRgbaPng(map, map.pixels);
}

function formatSummary({ seed, bounds, heightmap, trees, animals }: Summary): string {
  const size = `${bounds.maxX - bounds.minX} × ${bounds.maxZ - bounds.minZ} m`;
  const population = `${trees.count} trees and ${animals.count} animals`;
  return `Seed ${seed}: ${size}, up to ${Math.round(heightmap.maxHeight)} m, with ${population}.`;
}
