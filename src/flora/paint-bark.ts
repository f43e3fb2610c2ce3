import { createKey, randomAt } from "../core/hash.js";
import { clamp, lerp, smoothstep } from "../core/maths.js";
import { perlin } from "../core/noise.js";
import type { BarkStyle } from "../lsystem/grammar.js";
import { createImage, type RgbaImage } from "./image.js";

/** Brightness from 0 to 1, at u round the stem and v along it. It repeats in u. `key` seeds the noise. */
type Pattern = (key: number, u: number, v: number) => number;

const PATTERNS: Record<BarkStyle, Pattern> = {
  plated: (key, u, v) => plates(key, u, v, 15, 4, 0.5),
  scaly: (key, u, v) => plates(key, u, v, 22, 13, 0.66),
  papery: (key, u, v) => {
    const ragged = tiledNoise(key + 1, u, v, 24, 40);
    const scar = smoothstep(0.3, 0.4, tiledNoise(key, u, v, 4, 5) + 0.26 * ragged);
    const pore = smoothstep(0.46, 0.66, tiledNoise(key + 2, u, v, 9, 56));
    return (0.95 + 0.05 * ragged) * (1 - 0.8 * scar) * (1 - 0.5 * pore);
  },
  smooth: (key, u, v) => 0.9 + 0.1 * tiledNoise(key, u, v, 24, 3),
};

/** Paints grey bark for vertex colours to tint. The pattern carries on into the margin, so no seam shows. */
export function paintBark(kind: BarkStyle, size: number, margin: number): RgbaImage {
  const image = createImage(size, size);
  const key = createKey(kind, "bark");
  const span = size - 2 * margin;
  for (let y = 0, byte = 0; y < size; y++) {
    for (let x = 0; x < size; x++, byte += 4) {
      const grey = 255 * clamp(PATTERNS[kind](key, 1 + (x - margin) / span, y / span), 0, 1);
      image.pixels[byte] = image.pixels[byte + 1] = image.pixels[byte + 2] = grey;
      image.pixels[byte + 3] = 255;
    }
  }
  return image;
}

/** Perlin noise that repeats in u, with so many cells across and along. */
function tiledNoise(key: number, u: number, v: number, across: number, along: number): number {
  return perlin(key, u * across, (v * along) % across, across);
}

/** Staggered plates with wandering cracks between them. */
function plates(key: number, u: number, v: number, across: number, along: number, crackBrightness: number): number {
  const flakes = tiledNoise(key + 1, u, v, 48, 30);
  const x = u * across + 0.55 * tiledNoise(key, u, v, 9, 4) + 0.12 * flakes;
  const column = Math.floor(x) % across;
  const y = v * along + randomAt(key, column, -1) + 0.08 * flakes + 1;
  const toCrack = Math.min(0.5 - Math.abs((x % 1) - 0.5), 3 * (0.5 - Math.abs((y % 1) - 0.5)));
  const face = lerp(0.8, 0.98, randomAt(key, column, Math.floor(y))) + 0.1 * flakes;
  return lerp(crackBrightness, face, smoothstep(0.02, 0.22, toCrack));
}
