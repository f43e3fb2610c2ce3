import { clamp } from "../core/maths.js";
import type { Triple } from "../core/triple.js";
import type { RgbaImage } from "./image.js";

/** A needle, leaf or twig, in texels. */
export interface Stroke {
  readonly x: number;
  readonly y: number;
  /** Radians from the x axis. */
  readonly direction: number;
  readonly length: number;
  readonly width: number;
  /** 0 keeps the width to the tip, and 1 comes to a point. */
  readonly taper: number;
  /** sRGB, from 0 to 255. */
  readonly colour: Triple;
}

/** Where each pair of lobes leaves the midrib, and its length against the width of the leaf. */
// biome-ignore format: a table
const LOBES = [[0.1, 0.35], [0.36, 0.7], [0.64, 0.62]];

/** Paints an anti-aliased stroke with a round base, alpha-blended over what is there. */
export function paintStroke({ width: size, pixels }: RgbaImage, stroke: Stroke): void {
  const { x, y, length, taper, colour } = stroke;
  const alongX = Math.cos(stroke.direction);
  const alongY = Math.sin(stroke.direction);
  const radius = stroke.width / 2;
  const left = Math.max(0, Math.floor(x + Math.min(0, alongX * length) - radius));
  const right = Math.min(size - 1, Math.ceil(x + Math.max(0, alongX * length) + radius));
  const bottom = Math.max(0, Math.floor(y + Math.min(0, alongY * length) - radius));
  const top = Math.min(size - 1, Math.ceil(y + Math.max(0, alongY * length) + radius));
  for (let row = bottom; row <= top; row++) {
    for (let column = left; column <= right; column++) {
      const along = clamp((column - x) * alongX + (row - y) * alongY, 0, length);
      const dx = column - x - along * alongX;
      const dy = row - y - along * alongY;
      const share = along / length;
      const coverage = Math.min(1, radius * (1 - taper * share * share) + 0.5 - Math.sqrt(dx * dx + dy * dy));
      if (coverage <= 0) continue;
      const byte = (row * size + column) * 4;
      const alpha = coverage + (pixels[byte + 3] / 255) * (1 - coverage);
      for (let channel = 0; channel < 3; channel++) {
        pixels[byte + channel] += ((colour[channel] - pixels[byte + channel]) * coverage) / alpha + 0.5;
      }
      pixels[byte + 3] = alpha * 255 + 0.5;
    }
  }
}

/** Paints an oak's leaf: a midrib with pairs of round lobes, which are longest toward the tip. */
export function paintLobedLeaf(image: RgbaImage, leaf: Stroke): void {
  const { x, y, direction, length, width } = leaf;
  paintStroke(image, { ...leaf, width: width * 0.5, taper: 0 });
  for (const [along, reach] of LOBES) {
    const fork = { x: x + Math.cos(direction) * along * length, y: y + Math.sin(direction) * along * length };
    const lobe = { ...leaf, ...fork, length: width * reach, width: width * 0.46, taper: 0 };
    for (const side of [-1, 1]) paintStroke(image, { ...lobe, direction: direction + side });
  }
}
