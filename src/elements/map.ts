import * as z from "zod/mini";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { numberBetween, wholeBetween } from "../core/schemas.js";
import { checkSettings, describeValue, type SettingsFormat } from "../formats/check-settings.js";
import { type JsonPath, type Locate, locationSuffix } from "../formats/json-path.js";
import { PROPERTIES, PROPERTY_RANGES, type Property } from "./automaton/cells.js";
import type { Grid, InitialState, Size, Wind } from "./automaton/grid.js";
import { MATERIAL_NAMES, type MaterialName } from "./automaton/materials.js";
import { checkSize, LIMITS } from "./limits.js";

export const MAP_VERSION = 1;

/**
 * What one cell of the fire and water automaton starts with. `mass` is its fuel, and `damage` the part already burnt.
 * `temperature` is in degrees above the air, `height` in centimetres, and `water` in millimetres.
 */
export type Cell = Record<Property, number> & { material: MaterialName };

/** How a rectangle of cells starts, as plain JSON. Each list goes row by row, from the north-west. */
export interface ElementMap extends Size {
  readonly version: typeof MAP_VERSION;
  /** Metres. */
  readonly cellSize: number;
  readonly cells: { readonly [Name in keyof Cell]: Cell[Name][] };
}

export interface MapOptions extends Size {
  readonly cellSize?: number;
  /** What differs from damp, level grass: the same for all cells, or for the cell at (x, y). */
  readonly cell?: Partial<Cell> | ((x: number, y: number) => Partial<Cell> | undefined);
}

const DEFAULT_CELL: Cell = {
  material: "grass",
  temperature: 0,
  mass: 200,
  damage: 0,
  wetness: 60,
  height: 300,
  water: 0,
};
const CELL_KEYS = Object.keys(DEFAULT_CELL) as (keyof Cell)[];

/** A list with one value for each cell. `checkList` checks the items, since zod would report millions of faults. */
export const listSchema = z.array(z.unknown() as z.ZodMiniType as z.ZodMiniType<never, unknown>);
/** A map's width or height, in cells. */
export const sideSchema = wholeBetween(1, LIMITS.mapCells);
const schema = z.strictObject({
  version: z.literal(MAP_VERSION),
  width: sideSchema,
  height: sideSchema,
  cellSize: numberBetween(0.1, 1000),
  cells: z.strictObject({
    material: listSchema,
    temperature: listSchema,
    mass: listSchema,
    damage: listSchema,
    wetness: listSchema,
    height: listSchema,
    water: listSchema,
  }),
});
const FORMAT: SettingsFormat<typeof schema> = { noun: "map", schema, version: MAP_VERSION, code: "invalid-file" };

export function createMap(given: MapOptions): ElementMap {
  const options = checkOptionNames("createMap", given, ["width", "height", "cellSize", "cell"]);
  const { width, height } = checkSize("createMap", options, LIMITS.mapCells);
  const { cellSize = 10, cell } = options;
  const cells = Object.fromEntries(CELL_KEYS.map((name) => [name, [] as unknown[]]));
  for (let at = 0; at < width * height; at++) {
    const overrides = typeof cell === "function" ? cell(at % width, Math.floor(at / width)) : cell;
    if (overrides && typeof overrides !== "object")
      throw new SkerryError(
        "invalid-argument",
        `createMap: a cell must be an object, such as { material: "water" }, but it is ${overrides}.`,
      );
    const checked = checkOptionNames("createMap", overrides, CELL_KEYS);
    for (const name of CELL_KEYS) cells[name].push(checked[name] ?? DEFAULT_CELL[name]);
  }
  return checkMap({ version: MAP_VERSION, width, height, cellSize, cells });
}

export function checkMap(given: unknown, locate?: Locate): ElementMap {
  const map: ElementMap = checkSettings(FORMAT, given, locate);
  checkSize(`The map${locationSuffix(["width"], locate)}`, map, LIMITS.mapCells);
  checkNames(map, { path: ["cells", "material"], locate }, map.cells.material, MATERIAL_NAMES);
  for (const name of PROPERTIES)
    checkNumbers(map, { path: ["cells", name], locate }, map.cells[name], PROPERTY_RANGES[name]);
  return map;
}

/** The JSON path of a per-cell list, and a way to find its line and column if the map came from a file. */
interface ListLocation {
  readonly path: JsonPath;
  readonly locate?: Locate;
}

/** Refuses a list unless it has one of `names` for each cell. */
export function checkNames(size: Size, location: ListLocation, values: string[], names: readonly string[]): void {
  checkList(size, location, values, (name) => names.includes(name), `one of ${names.join(", ")}`);
}

/** Refuses a list unless it has a number in the range for each cell. */
export function checkNumbers(
  size: Size,
  location: ListLocation,
  values: number[],
  [min, max]: readonly [number, number],
): void {
  const isValid = (value: number): boolean => typeof value === "number" && value >= min && value <= max;
  checkList(size, location, values, isValid, `a number from ${min} to ${max}`);
}

function checkList<Value>(
  { width, height }: Size,
  { path, locate }: ListLocation,
  values: Value[],
  isValid: (value: Value) => boolean,
  allowed: string,
): void {
  const list = `The map's ${path.at(-1)}`;
  if (values.length !== width * height) {
    const problem = `has ${values.length} values, and a map of ${width} × ${height} needs ${width * height}`;
    throw new SkerryError("invalid-file", `${list}${locationSuffix(path, locate)} ${problem}.`);
  }
  const at = values.findIndex((value) => !isValid(value));
  if (at < 0) return;
  const cell = `at (${at % width}, ${Math.floor(at / width)})${locationSuffix([...path, at], locate)}`;
  throw new SkerryError("invalid-file", `${list} ${cell} must be ${allowed}, but it is ${describeValue(values[at])}.`);
}

/** Converts a JSON map to the typed arrays that the automaton uses, with the same wind over every cell. */
export function gridFromMap({ width, height, cellSize, cells }: ElementMap, wind: Wind): Grid {
  const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, Float64Array.from(cells[name])]));
  const material = Uint8Array.from(cells.material, (name) => MATERIAL_NAMES.indexOf(name));
  const filled = (value: number): Float64Array => new Float64Array(width * height).fill(value);
  const start = { ...numbers, material } as InitialState;
  return { width, height, cellSize, start, windX: filled(wind.x), windY: filled(wind.y) };
}

/** Converts the automaton's typed arrays to a JSON map. */
export function mapFromState(
  { width, height, cellSize }: Omit<ElementMap, "version" | "cells">,
  start: InitialState,
): ElementMap {
  const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, Array.from(start[name])]));
  const material = Array.from(start.material, (index) => MATERIAL_NAMES[index]);
  return { version: MAP_VERSION, width, height, cellSize, cells: { material, ...numbers } as ElementMap["cells"] };
}
