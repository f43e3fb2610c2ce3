import { parseColour } from "../core/colour.js";
import { writeIndexedPng } from "../formats/write-png.js";
import { isWater } from "../terrain/biomes.js";
import { type Files, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

/** For sea, lake and stream. Their own colours are those of the bed, which on a map would pass for land. */
const WATER_COLOURS = ["#14385c", "#2f6f9a", "#54a0a4"];

/** An index into the legend for each pixel, north first. */
export interface BiomeImage {
  readonly width: number;
  readonly height: number;
  readonly indices: Uint8Array;
}

/** Each pixel takes the biome of the nearest vertex, so it lies where the heightmap's pixel does. */
export function sampleBiomes({ heights: { columns, rows }, biomes, north }: Snapshot, resolution?: number): BiomeImage {
  const [width, height] = [resolution ?? columns, resolution ?? rows];
  const indices = new Uint8Array(width * height);
  for (let line = 0, at = 0; line < height; line++) {
    const row = Math.round(((north > 0 ? height - 1 - line : line) * (rows - 1)) / (height - 1));
    for (let pixel = 0; pixel < width; pixel++)
      indices[at++] = biomes[row * columns + Math.round((pixel * (columns - 1)) / (width - 1))];
  }
  return { width, height, indices };
}

export function biomeFiles(snapshot: Snapshot, resolution?: number): Files {
  const { width, height, indices } = sampleBiomes(snapshot, resolution);
  const legend = snapshot.legend.map(({ name, colour }, index) => {
    return { index, name, colour: isWater(index) ? WATER_COLOURS[index] : colour };
  });
  const palette = legend.map(({ colour }) => parseColour(colour));
  return {
    "biomes.png": writeIndexedPng({ width, height }, indices, palette),
    "biomes.json": writeManifest(snapshot, { width, height, legend }),
  };
}
