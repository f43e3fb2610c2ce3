import type { HeightmapFile } from "./heightmap.js";
import type { Pixels } from "./pixels.js";
import { damaged } from "./refusals.js";

/** Replaces each index with its 8-bit red, green and blue. A palette may be in any order. */
export function applyPalette(file: HeightmapFile, indices: Pixels, palette: readonly (readonly number[])[]): Pixels {
  const samples = new Uint8Array(indices.samples.length * 3);
  for (let i = 0; i < indices.samples.length; i++) {
    const colour = palette[indices.samples[i]];
    if (!colour) throw damaged(file, "a pixel's colour is not in the palette");
    for (let channel = 0; channel < 3; channel++) samples[i * 3 + channel] = colour[channel];
  }
  return { ...indices, channels: 3, bits: 8, samples };
}
