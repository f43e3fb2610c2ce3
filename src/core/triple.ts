import { clamp, length3 } from "./maths.js";

/** An immutable 3D vector or RGB colour, for code that is not hot. */
export type Triple = readonly [number, number, number];

export function tripleAt(values: ArrayLike<number>, start: number): Triple {
  return [values[start], values[start + 1], values[start + 2]];
}

export function scaled(a: Triple, factor: number): Triple {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** a + b · factor. */
export function addScaled(a: Triple, b: Triple, factor: number): Triple {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function lerpTriples(a: Triple, b: Triple, t: number): Triple {
  return addScaled(scaled(a, 1 - t), b, t);
}

export function dot(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function distance(a: Triple, b: Triple): number {
  return length3(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The same direction at length 1, or straight up if there is no direction. */
export function normalised(a: Triple): Triple {
  const length = length3(a[0], a[1], a[2]);
  return length > 1e-12 ? scaled(a, 1 / length) : [0, 1, 0];
}

export function centreOf(points: readonly Triple[]): Triple {
  const sum = points.reduce<Triple>((total, point) => addScaled(total, point, 1), [0, 0, 0]);
  return scaled(sum, 1 / points.length);
}

/** A fractional index blends two entries, and one past either end gives that end. */
export function colourAt(palette: readonly Triple[], index: number): Triple {
  const within = clamp(index, 0, palette.length - 1);
  return lerpTriples(palette[Math.floor(within)], palette[Math.ceil(within)], within % 1);
}
