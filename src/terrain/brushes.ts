import type { Point } from "../core/geometry.js";
import { length2, lerp, smoothstep } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import type { PadSettings } from "./settings.js";

/** Flattening reaches this many cells beyond the edge of a shape, so that every triangle under the shape is flat. */
const OVERLAP_CELLS = 1.5;
/** How far a pad (a flat building plot) stands above any water under it, in metres. */
const FREEBOARD = 0.5;
/** The ground under a pad is sampled on a square grid to choose the pad's height. */
const SAMPLES_PER_SIDE = 9;

/**
 * A terrain edit. The new height depends only on the position and the old height, so regions that share a vertex agree
 * on it.
 */
export interface Brush extends Point {
  /** Nothing changes further than this from the brush's centre, in metres. */
  readonly reach: number;
  /** The new height at a point, given the old one. */
  heightAt(x: number, z: number, height: number): number;
  /** Whether a point becomes part of a pad, which is a level rectangle to build on. Only pad brushes have this. */
  isPad?(x: number, z: number): boolean;
}

/** A smooth mound, or with a negative amount a bowl. */
export function moundBrush({ x, z }: Point, radius: number, amount: number): Brush {
  return {
    x,
    z,
    reach: radius,
    heightAt: (atX, atZ, height) => height + amount * smoothstep(radius, 0, length2(atX - x, atZ - z)),
  };
}

/** Flattens a disc to `targetHeight`, with a slope `blend` metres wide round it. `spacing` is the size of a cell. */
export function discBrush(
  { x, z }: Point,
  radius: number,
  targetHeight: number,
  blend: number,
  spacing: number,
): Brush {
  return levellingBrush(
    { x, z },
    radius,
    (atX, atZ) => length2(atX - x, atZ - z) - radius,
    targetHeight,
    blend,
    spacing,
  );
}

/**
 * Levels a rotated rectangle. A pad with no height of its own takes the mean of the ground that `surfaceAt` reports, or
 * enough to clear any water.
 */
export function padBrush(pad: PadSettings, spacing: number, surfaceAt: (x: number, z: number) => Surface): Brush {
  const [alongX, alongZ] = [sin(pad.heading), cos(pad.heading)];
  const distanceOutside = (x: number, z: number): number => {
    const dx = x - pad.x;
    const dz = z - pad.z;
    const across = Math.abs(dx * alongZ - dz * alongX) - pad.width / 2;
    return length2(Math.max(0, across), Math.max(0, Math.abs(dx * alongX + dz * alongZ) - pad.depth / 2));
  };
  let [sum, maxWaterLevel] = [0, 0];
  for (let sample = 0; sample < SAMPLES_PER_SIDE * SAMPLES_PER_SIDE; sample++) {
    const across = pad.width * ((sample % SAMPLES_PER_SIDE) / (SAMPLES_PER_SIDE - 1) - 0.5);
    const along = pad.depth * (Math.floor(sample / SAMPLES_PER_SIDE) / (SAMPLES_PER_SIDE - 1) - 0.5);
    const { ground, depth } = surfaceAt(
      pad.x + across * alongZ + along * alongX,
      pad.z + along * alongZ - across * alongX,
    );
    sum += ground;
    if (depth > 0) maxWaterLevel = Math.max(maxWaterLevel, ground + depth);
  }
  const targetHeight = pad.height ?? Math.max(sum / (SAMPLES_PER_SIDE * SAMPLES_PER_SIDE), maxWaterLevel + FREEBOARD);
  const brush = levellingBrush(
    pad,
    length2(pad.width, pad.depth) / 2,
    distanceOutside,
    targetHeight,
    pad.blend,
    spacing,
  );
  return { ...brush, isPad: (x, z) => distanceOutside(x, z) <= OVERLAP_CELLS * spacing };
}

/** The ground's height at a point, and the depth of the water on it. */
export interface Surface {
  readonly ground: number;
  readonly depth: number;
}

/** Flattens a shape that fits within `radius`, and is given by its distance function. */
function levellingBrush(
  { x, z }: Point,
  radius: number,
  distanceOutside: (x: number, z: number) => number,
  targetHeight: number,
  blend: number,
  spacing: number,
): Brush {
  const overlap = OVERLAP_CELLS * spacing;
  const heightAt = (atX: number, atZ: number, height: number): number => {
    const distance = distanceOutside(atX, atZ) - overlap;
    return distance <= 0
      ? targetHeight
      : distance >= blend
        ? height
        : lerp(targetHeight, height, smoothstep(0, blend, distance));
  };
  return { x, z, reach: radius + overlap + blend, heightAt };
}
