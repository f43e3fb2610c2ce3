import type { Point } from "../core/geometry.js";
import { length2, lerp, smoothstep } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import type { PadSettings, Stroke } from "./settings.js";

/** A level area takes in the vertices this many cells beyond its edge, so that every triangle under it is level. */
const OVERLAP_CELLS = 1.5;
const FREEBOARD = 0.5;
const SAMPLES = 9;

/** A change of height that depends only on the place and its old height, so regions that share a vertex agree on it. */
export interface Brush extends Point {
  /** Nothing changes further than this from its centre. */
  readonly reach: number;
  heightAt(x: number, z: number, height: number): number;
  /** Whether a place becomes part of a pad. */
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

export function discBrush({ x, z }: Point, radius: number, level: number, blend: number, spacing: number): Brush {
  return levellingBrush({ x, z }, radius, (atX, atZ) => length2(atX - x, atZ - z) - radius, level, blend, spacing);
}

export function brushesOf(stroke: Stroke, spacing: number): Brush[] {
  const { points, radius } = stroke;
  return points.map(([x, z]) =>
    stroke.brush === "flatten"
      ? discBrush({ x, z }, radius, stroke.height, radius / 2, spacing)
      : moundBrush({ x, z }, radius, stroke.brush === "raise" ? stroke.amount : -stroke.amount),
  );
}

/** `surfaceAt` gives the height of the ground and of any water on it, for a pad with no height of its own. */
export function padBrush(pad: PadSettings, spacing: number, surfaceAt: (x: number, z: number) => Surface): Brush {
  const [alongX, alongZ] = [sin(pad.heading), cos(pad.heading)];
  const outside = (x: number, z: number): number => {
    const dx = x - pad.x;
    const dz = z - pad.z;
    const across = Math.abs(dx * alongZ - dz * alongX) - pad.width / 2;
    return length2(Math.max(0, across), Math.max(0, Math.abs(dx * alongX + dz * alongZ) - pad.depth / 2));
  };
  let [sum, highestWater] = [0, 0];
  for (let sample = 0; sample < SAMPLES * SAMPLES; sample++) {
    const across = pad.width * ((sample % SAMPLES) / (SAMPLES - 1) - 0.5);
    const along = pad.depth * (Math.floor(sample / SAMPLES) / (SAMPLES - 1) - 0.5);
    const { ground, depth } = surfaceAt(
      pad.x + across * alongZ + along * alongX,
      pad.z + along * alongZ - across * alongX,
    );
    sum += ground;
    if (depth > 0) highestWater = Math.max(highestWater, ground + depth);
  }
  const level = pad.height ?? Math.max(sum / (SAMPLES * SAMPLES), highestWater + FREEBOARD);
  const brush = levellingBrush(pad, length2(pad.width, pad.depth) / 2, outside, level, pad.blend, spacing);
  return { ...brush, isPad: (x, z) => outside(x, z) <= OVERLAP_CELLS * spacing };
}

export interface Surface {
  readonly ground: number;
  readonly depth: number;
}

function levellingBrush(
  { x, z }: Point,
  radius: number,
  outside: (x: number, z: number) => number,
  level: number,
  blend: number,
  spacing: number,
): Brush {
  const overlap = OVERLAP_CELLS * spacing;
  const heightAt = (atX: number, atZ: number, height: number): number => {
    const beyond = outside(atX, atZ) - overlap;
    return beyond <= 0 ? level : beyond >= blend ? height : lerp(level, height, smoothstep(0, blend, beyond));
  };
  return { x, z, reach: radius + overlap + blend, heightAt };
}
