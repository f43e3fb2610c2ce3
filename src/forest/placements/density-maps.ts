import { type Bounds, contains } from "../../core/geometry.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { fractalNoise } from "../../core/noise.js";
import { log } from "../../core/portable-maths.js";
import type { ImageMask } from "../../formats/read-image-mask.js";
import type { DensityMap } from "./dither.js";
import type { FractalSettings } from "./settings.js";

const OCTAVES = 4;
/** The noise's values roughly follow a logistic distribution of this scale. */
const NOISE_SCALE = 0.125;
/** Density fades from 1 to 0 over this range of noise values on each side of the threshold. */
const FADE_WIDTH = 0.08;

/** Stretches an image over `bounds`, with its first row to the north. `north` is the sign of z that way. */
export function paintedDensity({ width, height, values }: ImageMask, bounds: Bounds, north: 1 | -1): DensityMap {
  const { minX, maxX, minZ, maxZ } = bounds;
  return (x, z) => {
    if (!contains(bounds, x, z)) return 0;
    const column = Math.min(width - 1, Math.floor((width * (x - minX)) / (maxX - minX)));
    const row = Math.min(height - 1, Math.floor((height * (north > 0 ? maxZ - z : z - minZ)) / (maxZ - minZ)));
    return values[row * width + column] / 255;
  };
}

/** Thresholds fractal noise, at the quantile that leaves about `cover` of the ground wooded. `key` seeds it. */
export function fractalDensity({ wavelength, cover }: FractalSettings, key: number): DensityMap {
  const odds = clamp((1 - cover) / cover, 1e-9, 1e9);
  const threshold = NOISE_SCALE * log(odds);
  return (x, z) =>
    smoothstep(
      threshold - FADE_WIDTH,
      threshold + FADE_WIDTH,
      fractalNoise(key, x / wavelength, z / wavelength, OCTAVES),
    );
}
