import { encode } from "fast-png";
import type { Rgb } from "../core/colour.js";

interface Size {
  readonly width: number;
  readonly height: number;
}

export function writeGrey16Png({ width, height }: Size, samples: Uint16Array): Uint8Array {
  return encode({ width, height, data: samples, depth: 16, channels: 1 });
}

export function writeRgbaPng({ width, height }: Size, pixels: Uint8Array): Uint8Array {
  return encode({ width, height, data: pixels, depth: 8, channels: 4 });
}

export function writeIndexedPng({ width, height }: Size, indices: Uint8Array, palette: readonly Rgb[]): Uint8Array {
  return encode({ width, height, data: indices, depth: 8, channels: 1, palette: palette.map((colour) => [...colour]) });
}
