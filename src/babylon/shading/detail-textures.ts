import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { randomAt } from "../../core/hash.js";
import { perlin } from "../../core/noise.js";
import type { FrameTask } from "../frame-tasks.js";
import { createTexture } from "./raw-texture.js";

const SIZE = 256;
const VORONOI_CELLS = 8;
const [GRASS_BLADES, NEEDLES, PEBBLES] = [5000, 1100, 500];

/** The tiling textures behind all fine detail. */
export interface DetailTextures {
  /** Fractal Perlin noise in red, its slopes in green and blue, and the distance to a Voronoi edge in alpha. */
  readonly noise: RawTexture;
  /** The same with anisotropic filtering, which in WebGL belongs to the texture and not to the read. */
  readonly sharpNoise: RawTexture;
  /**
   * Blades of grass in red, needles and pebbles in green, and a random tilt for each Voronoi cell in blue and alpha.
   */
  readonly detail: RawTexture;
}

/** The textures are a flat grey until `paintDetailTextures` has run. */
export function createDetailTextures(scene: Scene, anisotropy: number): DetailTextures {
  const grey = { width: SIZE, height: SIZE, pixels: new Uint8Array(4 * SIZE * SIZE).fill(128) };
  return {
    noise: createTexture(scene, "noise", grey, "repeat"),
    sharpNoise: createTexture(scene, "sharp-noise", grey, "repeat", anisotropy),
    detail: createTexture(scene, "grit", grey, "repeat", anisotropy),
  };
}

export function* paintDetailTextures(textures: DetailTextures): FrameTask {
  const heights = new Float32Array(SIZE * SIZE);
  for (let texel = 0; texel < heights.length; texel++) {
    const [u, v] = [(texel % SIZE) / SIZE, Math.floor(texel / SIZE) / SIZE];
    for (let period = 4, strength = 1; period <= 64; period *= 2, strength *= 0.58)
      heights[texel] += strength * perlin(period, u * period + 0.37, v * period + 0.61, period);
    if (texel % SIZE === 0) yield;
  }
  const [noise, detail] = [0, 110].map((background) => new Uint8ClampedArray(4 * SIZE * SIZE).fill(background));
  const height = (x: number, y: number): number => heights[texelAt(x, y)];
  for (let y = 0, offset = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++, offset += 4) {
      const { edgeDistance, cell } = voronoiAt(
        (x * VORONOI_CELLS) / SIZE + 0.3 * height(x, y),
        (y * VORONOI_CELLS) / SIZE + 0.3 * height(y + 90, x),
      );
      noise[offset] = 128 + 105 * height(x, y);
      noise[offset + 1] = 128 + 420 * (height(x + 1, y) - height(x - 1, y));
      noise[offset + 2] = 128 + 420 * (height(x, y + 1) - height(x, y - 1));
      noise[offset + 3] = 400 * edgeDistance;
      detail[offset] = 30;
      detail[offset + 1] = 85 + 70 * randomAt(3, x, y);
      detail[offset + 2] = 255 * randomAt(4, cell, 0);
      detail[offset + 3] = 255 * randomAt(5, cell, 0);
    }
    yield;
  }
  yield* paintStrokes(detail, { channel: 0, count: GRASS_BLADES, length: 22, width: 1.3 });
  yield* paintStrokes(detail, { channel: 1, count: NEEDLES, length: 14, width: 1 });
  yield* paintStrokes(detail, { channel: 1, count: PEBBLES, length: 3, width: 3.5 });
  for (const texture of [textures.noise, textures.sharpNoise]) texture.update(new Uint8Array(noise.buffer));
  textures.detail.update(new Uint8Array(detail.buffer));
}

/** Paints short strokes in random directions, each brighter toward its tip. Later ones lie on top, and are lighter. */
function* paintStrokes(
  pixels: Uint8ClampedArray,
  { channel, count, length, width }: Record<"channel" | "count" | "length" | "width", number>,
): FrameTask {
  for (let stroke = 0; stroke < count; stroke++) {
    const random = (part: number): number => randomAt(count, stroke, part);
    const [alongX, alongY] = [Math.cos(7 * random(0)), Math.sin(7 * random(0))];
    const [strokeLength, brightness] = [length * (0.5 + 0.5 * random(1)), 30 + 130 * random(2) + (90 * stroke) / count];
    for (let along = 0; along < strokeLength; along += 0.7) {
      for (let across = 0; across < width; across += 0.7) {
        const texel = texelAt(
          SIZE * (1 + random(3)) + along * alongX - across * alongY,
          SIZE * (1 + random(4)) + along * alongY + across * alongX,
        );
        pixels[4 * texel + channel] = brightness * (0.6 + (0.5 * along) / strokeLength);
      }
    }
    if (stroke % 50 === 0) yield;
  }
}

function texelAt(x: number, y: number): number {
  return (y & (SIZE - 1)) * SIZE + (x & (SIZE - 1));
}

/** Tiling Worley noise, for the cracks in rock: F2 − F1, which is 0 on a cell's edge, and the cell's index. */
function voronoiAt(u: number, v: number): { edgeDistance: number; cell: number } {
  let [nearest, second, cell] = [Infinity, Infinity, 0];
  for (let row = Math.floor(v) - 1; row <= v + 1; row++) {
    for (let column = Math.floor(u) - 1; column <= u + 1; column++) {
      const du = column + randomAt(1, column & (VORONOI_CELLS - 1), row & (VORONOI_CELLS - 1)) - u;
      const dv = row + randomAt(2, column & (VORONOI_CELLS - 1), row & (VORONOI_CELLS - 1)) - v;
      const distance = Math.sqrt(du * du + dv * dv);
      if (distance < nearest) cell = (row & (VORONOI_CELLS - 1)) * VORONOI_CELLS + (column & (VORONOI_CELLS - 1));
      second = Math.min(second, Math.max(nearest, distance));
      nearest = Math.min(nearest, distance);
    }
  }
  return { edgeDistance: second - nearest, cell };
}
