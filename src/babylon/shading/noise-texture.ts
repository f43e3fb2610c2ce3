import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { randomAt } from "../../core/hash.js";
import { perlin } from "../../core/noise.js";
import { createTexture } from "./raw-texture.js";

const SIZE = 256;
const CELLS = 8;

/** One tiling texture behind all fine detail: layered noise in red, its slopes in green and blue, cracks in alpha. */
export function createNoiseTexture(scene: Scene): RawTexture {
  const heights = new Float32Array(SIZE * SIZE);
  for (let at = 0; at < heights.length; at++) {
    for (let period = 4, strength = 1; period <= 64; period *= 2, strength *= 0.58) {
      const [u, v] = [(at % SIZE) / SIZE, Math.floor(at / SIZE) / SIZE];
      heights[at] += strength * perlin(period, u * period + 0.37, v * period + 0.61, period);
    }
  }
  const pixels = new Uint8ClampedArray(4 * SIZE * SIZE);
  const height = (x: number, y: number): number => heights[(y & (SIZE - 1)) * SIZE + (x & (SIZE - 1))];
  for (let y = 0, to = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++, to += 4) {
      pixels[to] = 128 + 105 * height(x, y);
      pixels[to + 1] = 128 + 420 * (height(x + 1, y) - height(x - 1, y));
      pixels[to + 2] = 128 + 420 * (height(x, y + 1) - height(x, y - 1));
      const [u, v] = [(x * CELLS) / SIZE + 0.3 * height(x, y), (y * CELLS) / SIZE + 0.3 * height(y + 90, x)];
      pixels[to + 3] = 400 * distanceToCrack(u, v);
    }
  }
  return createTexture(scene, "noise", { width: SIZE, height: SIZE, pixels: new Uint8Array(pixels.buffer) }, "repeat");
}

/** Cracks run midway between scattered points, where the nearest two are equally far. */
function distanceToCrack(u: number, v: number): number {
  let nearest = Infinity;
  let second = Infinity;
  for (let row = Math.floor(v) - 1; row <= v + 1; row++) {
    for (let column = Math.floor(u) - 1; column <= u + 1; column++) {
      const du = column + randomAt(1, column & (CELLS - 1), row & (CELLS - 1)) - u;
      const dv = row + randomAt(2, column & (CELLS - 1), row & (CELLS - 1)) - v;
      const distance = Math.sqrt(du * du + dv * dv);
      second = Math.min(second, Math.max(nearest, distance));
      nearest = Math.min(nearest, distance);
    }
  }
  return second - nearest;
}
