import { damagedFileError } from "./errors.js";
import type { HeightmapFile } from "./heightmap.js";
import type { Pixels } from "./pixels.js";

/** Turns an indexed-colour image into 8-bit RGB. The indices are not heights, as a palette may be in any order. */
export function applyPalette(file: HeightmapFile, indices: Pixels, palette: readonly (readonly number[])[]): Pixels {
  const samples = new Uint8Array(indices.samples.length * 3);
  for (let i = 0; i < indices.samples.length; i++) {
    const colour = palette[indices.samples[i]];
    if (!colour) throw damagedFileError(file, "a pixel's colour is not in the palette");
    for (let channel = 0; channel < 3; channel++) samples[i * 3 + channel] = colour[channel];
  }
  return { ...indices, channels: 3, bits: 8, samples };
}
