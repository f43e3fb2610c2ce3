import { clamp } from "../core/maths.js";
import { writeCsv } from "../formats/csv.js";
import { writeGrey16Png, writeRgbaPng } from "../formats/write-png.js";
import { createIsland } from "../island/create-island.js";
import { type HeightmapImage, sampleHeightmap } from "../island/heightmap-image.js";
import type { Island } from "../island/island.js";
import { type Summary, summarise } from "../island/summary.js";
import { refuseToReplace, writeFiles } from "./files.js";
import { type OpenedLevel, openLevel } from "./open-level.js";
import { createProgressPrinter } from "./progress.js";

const FILES = ["heightmap.png", "map.png", "trees.csv", "summary.json"] as const;

export interface GenerateOptions {
  readonly seed?: string;
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export async function generate(name: string, options: GenerateOptions): Promise<void> {
  const { level, readFile } = await openLevel(name);
  await writeIsland({ level: { ...level, seed: options.seed ?? level.seed }, readFile }, options);
}

/** Makes the island and writes its files, and any others that should stand or fall with them. */
export async function writeIsland(
  { level, readFile }: OpenedLevel,
  { out, force, json }: GenerateOptions,
  others: Record<string, string> = {},
): Promise<void> {
  const names = [...Object.keys(others), ...FILES];
  refuseToReplace(out, names, force);
  const island = await createIsland(level, { onProgress: createProgressPrinter(), readFile });
  const heightmap = sampleHeightmap(island);
  const summary = summarise(island, heightmap);
  await writeFiles(out, { ...others, ...render(island, heightmap, summary) });
  for (const warning of island.warnings) console.error(`skerry: ${warning}`);
  console.log(json ? JSON.stringify(summary, null, 2) : `${describe(summary)}\nWrote ${names.join(", ")} to ${out}`);
}

function render(
  island: Island,
  heightmap: HeightmapImage,
  summary: Summary,
): Record<(typeof FILES)[number], string | Uint8Array> {
  const map = island.map({ size: clamp(Math.max(heightmap.width, heightmap.height) - 1, 1024, 2048) });
  const trees = island.trees().map(({ id, species, x, y, z, height, crownRadius }) => {
    return [id, species, ...[x, y, z, height, crownRadius].map((metres) => Number(metres.toFixed(3)))];
  });
  return {
    "heightmap.png": writeGrey16Png(heightmap, heightmap.samples),
    "map.png": writeRgbaPng(map, map.pixels),
    "trees.csv": writeCsv(["id", "species", "x", "y", "z", "height", "crownRadius"], trees),
    "summary.json": `${JSON.stringify(summary, null, 2)}\n`,
  };
}

function describe({ seed, bounds, heightmap, trees, animals }: Summary): string {
  const size = `${bounds.maxX - bounds.minX} × ${bounds.maxZ - bounds.minZ} m`;
  const life = `${trees.count} trees and ${animals.count} animals`;
  return `Seed ${seed}: ${size}, up to ${Math.round(heightmap.maxHeight)} m, with ${life}.`;
}
