import { hashPoint } from "./hash.js";
import { lerp } from "./maths.js";

const DIAGONAL = Math.SQRT1_2;
const GRADIENT_X = new Float64Array([1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL, 0, DIAGONAL]);
const GRADIENT_Z = new Float64Array([0, DIAGONAL, 1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL]);

/** Perlin noise from −1 to 1, with features about one unit wide. `key` seeds it. With a `period` it tiles. */
export function perlin(key: number, x: number, z: number, period = 0): number {
  const west = Math.floor(x);
  const south = Math.floor(z);
  const u = x - west;
  const v = z - south;
  const x0 = period ? west % period : west;
  const z0 = period ? south % period : south;
  const x1 = period ? (west + 1) % period : west + 1;
  const z1 = period ? (south + 1) % period : south + 1;
  const across = fade(u);
  const near = lerp(gradientDot(key, x0, z0, u, v), gradientDot(key, x1, z0, u - 1, v), across);
  const far = lerp(gradientDot(key, x0, z1, u, v - 1), gradientDot(key, x1, z1, u - 1, v - 1), across);
  return Math.SQRT2 * lerp(near, far, fade(v));
}

/** Fractal Brownian motion from −1 to 1: octaves of Perlin noise, each twice as fine and `gain` times as strong. */
export function fractalNoise(key: number, x: number, z: number, octaves: number, gain = 0.5): number {
  let sum = 0;
  let total = 0;
  for (let octave = 0, strength = 1, scale = 1; octave < octaves; octave++, strength *= gain, scale *= 2) {
    // The offset keeps the octaves from all being zero at the same lattice points.
    sum += strength * perlin(key + octave, x * scale + octave * 0.37, z * scale + octave * 0.61);
    total += strength;
  }
  return sum / total;
}

function gradientDot(key: number, x: number, z: number, u: number, v: number): number {
  const direction = hashPoint(key, x, z) & 7;
  return GRADIENT_X[direction] * u + GRADIENT_Z[direction] * v;
}

function fade(t: number): number {
  return t * t * t * (t * (t * 6 - 15) + 10);
}
