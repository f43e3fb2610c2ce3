import { clamp } from "../core/maths.js";
import type { TerrainSettings } from "./settings.js";

export interface Biome {
  readonly name: string;
  /** sRGB, as "#rrggbb". Under water it is the colour of the bed. */
  readonly colour: string;
  /** How well trees take root, from 0 to 1. */
  readonly soil: number;
}

/**
 * The order gives the indices that saves store. The three waters come first, which `isWater` relies on. A "pad" is
 * ground flattened to build on, and a "field" grows crops.
 */
const BUILT_IN = [
  { name: "sea", colour: "#b9a884", soil: 0 },
  { name: "lake", colour: "#6f6547", soil: 0 },
  { name: "stream", colour: "#6c6653", soil: 0 },
  { name: "beach", colour: "#d2c09a", soil: 0 },
  { name: "rock", colour: "#8d8780", soil: 0 },
  { name: "pad", colour: "#8f8470", soil: 0 },
  { name: "field", colour: "#54463a", soil: 0 },
  { name: "snow", colour: "#eef2f6", soil: 0 },
  { name: "tundra", colour: "#77785c", soil: 0.05 },
  { name: "heath", colour: "#6e6250", soil: 0.25 },
  { name: "bog", colour: "#82793f", soil: 0.2 },
  { name: "taiga", colour: "#555f39", soil: 0.9 },
  { name: "meadow", colour: "#788645", soil: 0.12 },
  { name: "forest", colour: "#596c39", soil: 1 },
  { name: "steppe", colour: "#a39c5a", soil: 0.08 },
  { name: "desert", colour: "#d6b680", soil: 0 },
  { name: "savanna", colour: "#a89a4c", soil: 0.25 },
  { name: "rainforest", colour: "#3c6a2e", soil: 1 },
] as const satisfies readonly Biome[];

type BiomeName = (typeof BUILT_IN)[number]["name"];

/** The index of each built-in biome. */
export const BIOME = Object.fromEntries(BUILT_IN.map(({ name }, index) => [name, index])) as Record<BiomeName, number>;

/** The index of a level's first height band. Bands are a level's own biomes, and follow the built-in ones. */
export const FIRST_BAND = BUILT_IN.length;

type Band = NonNullable<TerrainSettings["biomes"]["bands"]>[number];

/** A level's height bands, lowest first. */
export function bandsOf(settings: TerrainSettings): Band[] {
  return (settings.biomes.bands ?? []).toSorted((a, b) => a.from - b.from);
}

/** All of a level's biomes, in the order of their indices. */
export function biomesOf(settings: TerrainSettings): Biome[] {
  return [...BUILT_IN, ...bandsOf(settings)];
}

/**
 * Whittaker's biome diagram as a table. Each row is for yearly means below its first number, in °C, and lists five
 * biomes from dry to wet.
 */
const WHITTAKER: readonly (readonly [number, ...BiomeName[]])[] = [
  [-3, "snow", "snow", "snow", "snow", "snow"],
  [1.2, "tundra", "tundra", "tundra", "tundra", "tundra"],
  [2.6, "heath", "heath", "heath", "heath", "bog"],
  [6.5, "heath", "heath", "taiga", "taiga", "taiga"],
  [13, "meadow", "meadow", "forest", "forest", "forest"],
  [20, "desert", "steppe", "meadow", "forest", "forest"],
  [Infinity, "desert", "desert", "savanna", "savanna", "rainforest"],
];
const MAX_TEMPERATURES = Float64Array.from(WHITTAKER, ([maxTemperature]) => maxTemperature);
const BIOME_TABLE = Uint8Array.from(WHITTAKER.flatMap(([, ...names]) => names.map((name) => BIOME[name])));

/** The biome index for a yearly mean temperature in °C and a moisture from 0 to 1. */
export function whittakerBiome(temperature: number, moisture: number): number {
  let row = 0;
  while (temperature >= MAX_TEMPERATURES[row]) row++;
  return BIOME_TABLE[row * 5 + clamp(Math.floor(moisture * 5), 0, 4)];
}

export function isWater(biome: number): boolean {
  return biome <= BIOME.stream;
}
