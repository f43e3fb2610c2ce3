import type * as z from "zod";
import { atPlace, messageOf, SkerryError } from "../core/errors.js";
import { JSON_FILE } from "../core/settings.js";
import { decodeText } from "../core/text.js";
import { asBytes } from "../core/typed-arrays.js";
import { ANIMAL_FORMAT, type AnimalSettings } from "../fauna/species-schema.js";
import type { ForestFiles, ForestPlan } from "../forest/plan.js";
import { SPECIES_FORMAT, type SpeciesSettings } from "../forest/species-schema.js";
import { parseSettings, type SettingsFormat } from "../formats/check-settings.js";
import { readHeightmap } from "../formats/heightmap/read-heightmap.js";
import { readNumberGrid } from "../formats/number-grid.js";
import { type Painting, readPainting } from "../formats/read-painting.js";
import type { SwarmGrammar } from "../swarm/grammar/schema.js";
import { SHIPPED_SWARMS } from "../swarm/grammar/shipped.js";
import { crop, fromNorthFirst, type Grid, rangeOf } from "../terrain/grid.js";
import { HIGHEST } from "../terrain/heights.js";
import type { TerrainSettings } from "../terrain/settings.js";
import { MAX_LATTICE } from "../terrain/sources/lattice.js";
import type { Survey } from "../terrain/sources/survey.js";
import type { Level } from "./level.js";
import { checkPlantName, type PlantGrammar } from "./plant-settings.js";

/** Gives the bytes of a file that a level names. The path is as the level has it, and relative to the level. */
export type ReadFile = (path: string) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;

export async function loadLattice(
  { diamondSquare: { lattice } }: TerrainSettings,
  north: 1 | -1,
  readFile?: ReadFile,
): Promise<Grid | undefined> {
  if (lattice === undefined) return undefined;
  const setting = "terrain.diamondSquare.lattice";
  const rows =
    typeof lattice === "string" ? readNumberGrid(await bytesOf(lattice, setting, readFile), lattice) : lattice;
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
  if (values.some((height) => Math.abs(height) > HIGHEST)) fail(`its heights must be within ±${HIGHEST} m`);
  return fromNorthFirst({ columns, rows: rows.length, values }, north);
}

export async function loadSurvey(
  { heightmap }: TerrainSettings,
  north: 1 | -1,
  readFile?: ReadFile,
): Promise<Survey | undefined> {
  const { file, encoding, columns, byteOrder, bits } = heightmap;
  if (file === undefined) return undefined;
  const bytes = await bytesOf(file, "terrain.heightmap.file", readFile);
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

export async function loadForestFiles(
  { species, placements }: Level["forest"],
  readFile?: ReadFile,
): Promise<ForestFiles> {
  const files = { species: new Map<string, SpeciesSettings>(), paintings: new Map<string, Painting>() };
  for (const [index, entry] of species.entries()) {
    if (typeof entry !== "string" || !JSON_FILE.test(entry)) continue;
    files.species.set(entry, await settingsIn(entry, SPECIES_FORMAT, `forest.species[${index}]`, readFile));
  }
  for (const [index, placement] of placements.entries()) {
    if (placement.method !== "image" || files.paintings.has(placement.file)) continue;
    const bytes = await bytesOf(placement.file, `forest.placements[${index}].file`, readFile);
    files.paintings.set(placement.file, await readPainting(bytes, placement.file));
  }
  return files;
}

export async function loadAnimals(
  { species }: Level["fauna"],
  readFile?: ReadFile,
): Promise<Map<string, AnimalSettings>> {
  const files = new Map<string, AnimalSettings>();
  for (const [index, entry] of species.entries())
    if (typeof entry === "string")
      files.set(entry, await settingsIn(entry, ANIMAL_FORMAT, `fauna.species[${index}]`, readFile));
  return files;
}

async function settingsIn<Schema extends z.ZodType>(
  path: string,
  format: SettingsFormat<Schema>,
  setting: string,
  readFile?: ReadFile,
): Promise<z.output<Schema>> {
  const bytes = await bytesOf(path, setting, readFile);
  return atPlace(`${setting}: ${path}`, () => parseSettings(format, bytes));
}

/** Each is grown once here, so that a fault in it stops the level and not, later, its view. */
export async function loadGrammars(
  files: Level["plants"],
  forest: ForestPlan,
  readFile?: ReadFile,
): Promise<Map<string, PlantGrammar>> {
  const grammars = new Map<string, PlantGrammar>();
  for (const [name, file] of Object.entries(files)) {
    atPlace("plants", () => checkPlantName(forest, name), "invalid-level");
    const load = JSON_FILE.test(file) || SHIPPED_SWARMS.has(file) ? loadSwarmPlant : loadLSystem;
    grammars.set(name, await load(file, `plants.${name}`, readFile));
  }
  return grammars;
}

async function loadLSystem(file: string, setting: string, readFile?: ReadFile): Promise<string> {
  const grammar = decodeText(await bytesOf(file, setting, readFile));
  const { derive, parseLSystem } = await import("../lsystem/index.js");
  atPlace(`${setting}: ${file}`, () => derive(parseLSystem(grammar)));
  return grammar;
}

async function loadSwarmPlant(file: string, setting: string, readFile?: ReadFile): Promise<SwarmGrammar> {
  const grammar = await loadSwarmGrammar(file, setting, readFile);
  const { growPlant } = await import("../swarm/plant.js");
  if (atPlace(`${setting}: ${file}`, () => growPlant(grammar, "check")).segments.count > 0) return grammar;
  const remedy = 'Let an agent persist as it leaves artifacts that have "wood".';
  throw new SkerryError("invalid-grammar", `${setting}: ${file}: The swarm grows no stem. ${remedy}`);
}

export async function loadSwarmGrammar(file: string, setting: string, readFile?: ReadFile): Promise<SwarmGrammar> {
  const shipped = SHIPPED_SWARMS.get(file);
  if (!shipped && !JSON_FILE.test(file)) {
    const choices = `a .json file, or one of ${[...SHIPPED_SWARMS.keys()].join(", ")}`;
    throw new SkerryError("invalid-level", `${setting}: must be ${choices}, but it is ${JSON.stringify(file)}.`);
  }
  const text = await (shipped?.() ?? bytesOf(file, setting, readFile));
  const { parseSwarm } = await import("../swarm/grammar/parse.js");
  return atPlace(`${setting}: ${file}`, () => parseSwarm(text));
}

async function bytesOf(path: string, setting: string, readFile?: ReadFile): Promise<Uint8Array> {
  const fail = (problem: string, cause?: unknown): never => {
    throw new SkerryError("unreadable-file", `${setting}: ${problem}`, { cause });
  };
  if (!readFile) return fail(`the level names ${path}. Give createIsland a readFile option that fetches it.`);
  let bytes: unknown;
  try {
    bytes = await readFile(path);
  } catch (error) {
    return fail(error instanceof SkerryError ? error.message : `cannot read ${path}: ${messageOf(error)}`, error);
  }
  return asBytes(bytes) ?? fail(`readFile must give the bytes of ${path}, as a Uint8Array or an ArrayBuffer.`);
}

export function keepingCopies(readFile: ReadFile, copies: Map<string, Uint8Array>): ReadFile {
  return async (path) => {
    const given = await readFile(path);
    const bytes = asBytes(given);
    if (bytes) copies.set(path, bytes.slice());
    return given;
  };
}
