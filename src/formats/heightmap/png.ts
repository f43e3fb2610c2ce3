import { decode } from "fast-png";
import type { Heightmap, HeightmapFile } from "./heightmap.js";
import { applyPalette } from "./palette.js";
import { heightsFromPixels, type Pixels } from "./pixels.js";
import { checkPng, type PngHeader } from "./png-chunks.js";

export function readPng(file: HeightmapFile): Heightmap {
  return heightsFromPixels(file, decodePng(file));
}

export function decodePng(file: HeightmapFile): Pixels {
  const { header, strippedPng } = checkPng(file);
  const { data, palette = [] } = decode(strippedPng, { checkCrc: true });
  const samples = header.bits < 8 ? unpackBits(data, header) : data;
  const pixels: Pixels = { ...header, samples, format: `PNG, ${header.bits}-bit ${header.colourType}` };
  return header.colourType === "palette" ? applyPalette(file, pixels, palette) : pixels;
}

/** Below 8 bits, several pixels share a byte, and each row starts on a new byte. */
function unpackBits(packed: ArrayLike<number>, { width, height, bits }: PngHeader): Uint8Array {
  const samples = new Uint8Array(width * height);
  const rowBytes = Math.ceil((width * bits) / 8);
  const mask = (1 << bits) - 1;
  for (let row = 0; row < height; row++) {
    for (let column = 0, bit = 0; column < width; column++, bit += bits) {
      samples[row * width + column] = (packed[row * rowBytes + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask;
    }
  }
  return samples;
}
