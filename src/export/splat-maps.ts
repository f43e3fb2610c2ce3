import { clamp } from "../core/maths.js";
import type { Task } from "../core/task.js";
import { writeRgbaPng } from "../formats/write-png.js";
import { type BiomeImage, sampleBiomes } from "./biome-map.js";
import { type Files, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

const CHANNELS = "rgba";
/** What a pixel takes from each of the nine round it, row by row. Whole numbers that add up to 255 need no rounding. */
const SHARES = [16, 32, 16, 32, 63, 32, 16, 32, 16];

/** One layer for each biome that the island has, four to a file. A pixel's weights in all the files add up to 255. */
export function* splatFiles(snapshot: Snapshot, resolution?: number): Task<Files> {
  const image = sampleBiomes(snapshot, resolution);
  const present = [...snapshot.legend.keys()].filter((biome) => image.indices.includes(biome));
  const fileOf = (layer: number): string => `splat-${Math.floor(layer / 4)}.png`;
  const files: Files = {};
  for (let first = 0; first < present.length; first += 4) {
    yield { stage: "splat", fraction: first / present.length };
    files[fileOf(first)] = writeRgbaPng(image, weigh(image, present.slice(first, first + 4)));
  }
  const layers = present.map((biome, layer) => {
    const { name, colour } = snapshot.legend[biome];
    return { name, colour, file: fileOf(layer), channel: CHANNELS[layer % 4] };
  });
  return { ...files, "splat.json": writeManifest(snapshot, { width: image.width, height: image.height, layers }) };
}

function weigh({ width, height, indices }: BiomeImage, biomes: readonly number[]): Uint8Array {
  const channelOf = Int8Array.from({ length: 256 }, (_, biome) => biomes.indexOf(biome));
  const weights = new Uint8Array(4 * indices.length);
  for (let line = 0; line < height; line++) {
    for (let tap = 0; tap < SHARES.length; tap++) {
      const start = clamp(line + Math.floor(tap / 3) - 1, 0, height - 1) * width;
      const aside = (tap % 3) - 1;
      for (let pixel = 0; pixel < width; pixel++) {
        const channel = channelOf[indices[start + clamp(pixel + aside, 0, width - 1)]];
        if (channel >= 0) weights[4 * (line * width + pixel) + channel] += SHARES[tap];
      }
    }
  }
  return weights;
}
