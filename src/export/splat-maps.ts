import { clamp } from "../core/maths.js";
import type { Task } from "../core/task.js";
import { writeRgbaPng } from "../formats/write-png.js";
import { type BiomeImage, sampleBiomes } from "./biome-map.js";
import { type ExportedFiles, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

const CHANNELS = "rgba";
const LAYERS_PER_FILE = CHANNELS.length;
/** A 3 × 3 Gaussian blur, row by row. Its weights are whole and add up to 255, so nothing needs rounding. */
const BLUR_KERNEL = [16, 32, 16, 32, 63, 32, 16, 32, 16];

/**
 * Splat maps, for blending terrain textures: a layer for each biome that the island has, four to an RGBA file. A
 * pixel's weights in all the files add up to 255.
 */
export function* splatFiles(snapshot: Snapshot, resolution?: number): Task<ExportedFiles> {
  const image = sampleBiomes(snapshot, resolution);
  // `legend` lists every biome, and the image holds indices into it.
  const present = [...snapshot.legend.keys()].filter((biome) => image.indices.includes(biome));
  const fileOf = (layer: number): string => `splat-${Math.floor(layer / LAYERS_PER_FILE)}.png`;
  const files: ExportedFiles = {};
  for (let firstLayer = 0; firstLayer < present.length; firstLayer += LAYERS_PER_FILE) {
    yield { stage: "splat", fraction: firstLayer / present.length };
    files[fileOf(firstLayer)] = writeRgbaPng(
      image,
      blurBiomeMasks(image, present.slice(firstLayer, firstLayer + LAYERS_PER_FILE)),
    );
  }
  const layers = present.map((biome, layer) => {
    const { name, colour } = snapshot.legend[biome];
    return { name, colour, file: fileOf(layer), channel: CHANNELS[layer % LAYERS_PER_FILE] };
  });
  return { ...files, "splat.json": writeManifest(snapshot, { width: image.width, height: image.height, layers }) };
}

/** RGBA pixels in which each channel is the blurred mask of one of up to four `biomes`. */
function blurBiomeMasks({ width, height, indices }: BiomeImage, biomes: readonly number[]): Uint8Array {
  const channelOf = Int8Array.from({ length: 256 }, (_, biome) => biomes.indexOf(biome));
  const weights = new Uint8Array(4 * indices.length);
  for (let y = 0; y < height; y++) {
    for (let tap = 0; tap < BLUR_KERNEL.length; tap++) {
      const rowStart = clamp(y + Math.floor(tap / 3) - 1, 0, height - 1) * width;
      const offsetX = (tap % 3) - 1;
      for (let x = 0; x < width; x++) {
        const channel = channelOf[indices[rowStart + clamp(x + offsetX, 0, width - 1)]];
        if (channel >= 0) weights[4 * (y * width + x) + channel] += BLUR_KERNEL[tap];
      }
    }
  }
  return weights;
}
