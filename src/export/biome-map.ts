import { parseColour } from "../core/colour.js";
import { writeIndexedPng } from "../formats/write-png.js";
import { isWater } from "../terrain/biomes.js";
import { type ExportedFiles, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

/** For biomes 0 to 2: sea, lake and stream. Those biomes' own colours are of the ground under the water. */
const WATER_COLOURS = ["#14385c", "#2f6f9a", "#54a0a4"];

/** A biome index for each pixel, row by row from the north. */
export interface BiomeImage {
  readonly width: number;
  readonly height: number;
  readonly indices: Uint8Array;
}

/** Nearest-neighbour sampling of the terrain's vertices, on the same pixel grid as the exported heightmap. */
export function sampleBiomes({ heights: { columns, rows }, biomes, north }: Snapshot, resolution?: number): BiomeImage {
  const [width, height] = [resolution ?? columns, resolution ?? rows];
  const indices = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    // `north` is the sign of z that points north, and the terrain's rows run toward +z.
    const row = Math.round(((north > 0 ? height - 1 - y : y) * (rows - 1)) / (height - 1));
    for (let x = 0; x < width; x++)
      indices[at++] = biomes[row * columns + Math.round((x * (columns - 1)) / (width - 1))];
  }
  return { width, height, indices };
}

/** An indexed-colour PNG of the biomes, and its legend as JSON. */
export function biomeFiles(snapshot: Snapshot, resolution?: number): ExportedFiles {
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
