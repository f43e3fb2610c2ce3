import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { randomAt } from "../../core/hash.js";
import { perlin } from "../../core/noise.js";
import type { Chore } from "../chores.js";
import { createTexture } from "./raw-texture.js";

const SIZE = 256;
const CELLS = 8;
const [BLADES, NEEDLES, PEBBLES] = [5000, 1100, 500];

/** The two tiling textures behind all fine detail. */
export interface DetailTextures {
  /** Layered noise in red, its slopes in green and blue, and the distance to a crack in alpha. */
  readonly noise: RawTexture;
  /** Blades of grass in red, needles and pebbles in green, and the slopes of the slab between cracks in blue and alpha. */
  readonly grit: RawTexture;
}

/** They are an even grey until they are painted. */
export function createDetailTextures(scene: Scene): DetailTextures {
  const [noise, grit] = ["noise", "grit"].map((name) =>
    createTexture(
      scene,
      name,
      { width: SIZE, height: SIZE, pixels: new Uint8Array(4 * SIZE * SIZE).fill(128) },
      "repeat",
    ),
  );
  for (const texture of [noise, grit]) texture.anisotropicFilteringLevel = 8;
  return { noise, grit };
}

export function* paintDetailTextures(textures: DetailTextures): Chore {
  const heights = new Float32Array(SIZE * SIZE);
  for (let at = 0; at < heights.length; at++) {
    const [u, v] = [(at % SIZE) / SIZE, Math.floor(at / SIZE) / SIZE];
    for (let period = 4, strength = 1; period <= 64; period *= 2, strength *= 0.58)
      heights[at] += strength * perlin(period, u * period + 0.37, v * period + 0.61, period);
    if (at % SIZE === 0) yield;
  }
  const [noise, grit] = [0, 110].map((ground) => new Uint8ClampedArray(4 * SIZE * SIZE).fill(ground));
  const height = (x: number, y: number): number => heights[texelAt(x, y)];
  for (let y = 0, to = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++, to += 4) {
      const { toCrack, slab } = findSlab(
        (x * CELLS) / SIZE + 0.3 * height(x, y),
        (y * CELLS) / SIZE + 0.3 * height(y + 90, x),
      );
      noise[to] = 128 + 105 * height(x, y);
      noise[to + 1] = 128 + 420 * (height(x + 1, y) - height(x - 1, y));
      noise[to + 2] = 128 + 420 * (height(x, y + 1) - height(x, y - 1));
      noise[to + 3] = 400 * toCrack;
      grit[to] = 30;
      grit[to + 1] = 85 + 70 * randomAt(3, x, y);
      grit[to + 2] = 255 * randomAt(4, slab, 0);
      grit[to + 3] = 255 * randomAt(5, slab, 0);
    }
    yield;
  }
  yield* strew(grit, { channel: 0, count: BLADES, length: 22, width: 1.3 });
  yield* strew(grit, { channel: 1, count: NEEDLES, length: 14, width: 1 });
  yield* strew(grit, { channel: 1, count: PEBBLES, length: 3, width: 3.5 });
  textures.noise.update(new Uint8Array(noise.buffer));
  textures.grit.update(new Uint8Array(grit.buffer));
}

/** Lays short strokes every way, each brighter toward its tip. Later ones lie on top, and are lighter. */
function* strew(
  pixels: Uint8ClampedArray,
  { channel, count, length, width }: Record<"channel" | "count" | "length" | "width", number>,
): Chore {
  for (let stroke = 0; stroke < count; stroke++) {
    const draw = (part: number): number => randomAt(count, stroke, part);
    const [alongX, alongY] = [Math.cos(7 * draw(0)), Math.sin(7 * draw(0))];
    const [reach, brightness] = [length * (0.5 + 0.5 * draw(1)), 30 + 130 * draw(2) + (90 * stroke) / count];
    for (let along = 0; along < reach; along += 0.7) {
      for (let across = 0; across < width; across += 0.7) {
        const texel = texelAt(
          SIZE * (1 + draw(3)) + along * alongX - across * alongY,
          SIZE * (1 + draw(4)) + along * alongY + across * alongX,
        );
        pixels[4 * texel + channel] = brightness * (0.6 + (0.5 * along) / reach);
      }
    }
    if (stroke % 50 === 0) yield;
  }
}

function texelAt(x: number, y: number): number {
  return (y & (SIZE - 1)) * SIZE + (x & (SIZE - 1));
}

/** Cracks run midway between scattered points, where the nearest two are equally far. */
function findSlab(u: number, v: number): { toCrack: number; slab: number } {
  let [nearest, second, slab] = [Infinity, Infinity, 0];
  for (let row = Math.floor(v) - 1; row <= v + 1; row++) {
    for (let column = Math.floor(u) - 1; column <= u + 1; column++) {
      const du = column + randomAt(1, column & (CELLS - 1), row & (CELLS - 1)) - u;
      const dv = row + randomAt(2, column & (CELLS - 1), row & (CELLS - 1)) - v;
      const distance = Math.sqrt(du * du + dv * dv);
      if (distance < nearest) slab = (row & (CELLS - 1)) * CELLS + (column & (CELLS - 1));
      second = Math.min(second, Math.max(nearest, distance));
      nearest = Math.min(nearest, distance);
    }
  }
  return { toCrack: second - nearest, slab };
}
