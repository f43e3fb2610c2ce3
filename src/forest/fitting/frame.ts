import { SkerryError } from "../../core/errors.js";
import type { Point } from "../../core/geometry.js";
import { clamp, RADIANS_PER_DEGREE } from "../../core/maths.js";
import { atan2 } from "../../core/portable-maths.js";
import type { Plot } from "./measure.js";
import { areaOf, type Box, boxAlong, hullOf, tiltedBoxes, turned } from "./outline.js";

/** A tilted rectangle is taken for the plot only if it is this much smaller than the upright one, and holds enough trees to tell. */
const TILT_SAVING = 0.8;
const FEWEST_TO_TILT = 20;
const EAST = { x: 1, z: 0 };

/** Trees on a plot that starts at (0, 0). */
export interface FramedStand extends Plot {
  readonly points: Point[];
  /** What was taken for granted or passed over, as sentences. */
  readonly notes: string[];
}

/** Moves trees from map coordinates on to their plot. If its size is not known, it is taken from the trees. */
export function frameStand(places: readonly Point[], size?: Plot): FramedStand {
  const hull = hullOf(places);
  if (size && places.every(({ x, z }) => x >= 0 && x <= size.width && z >= 0 && z <= size.depth))
    return { ...size, points: [...places], notes: emptinessOf(hull, size) };
  const count = places.length;
  const box = size ? boxWithin(hull, size) : likeliestBox(hull, count);
  // The outermost of n trees stand about one n-th of the way in from each side.
  const growth = (count + 1) / (count - 1);
  const { width, depth } = size ?? { width: box.width * growth, depth: box.depth * growth };
  const points = places.map((place) => {
    const { x, z } = turned(place, box.along);
    return {
      x: within(x - box.left + (width - box.width) / 2, width),
      z: within(z - box.near + (depth - box.depth) / 2, depth),
    };
  });

  const notes = size ? emptinessOf(hull, size) : [];
  const degrees = Math.round(atan2(box.along.z, box.along.x) / RADIANS_PER_DEGREE);
  if (!size) notes.push(`The plot was taken to be ${sizeOf({ width, depth })}, from where the trees stand.`);
  if (box.along !== EAST) notes.push(`The plot was turned by ${degrees}° to lie square.`);
  if (!size && !fills(hull, box, count))
    notes.push(
      "The trees do not fill a rectangle. If the plot had another shape, its empty corners will pass for clustering.",
    );
  return { width, depth, points, notes };
}

function emptinessOf(hull: readonly Point[], size: Plot): string[] {
  const box = boxAlong(hull, EAST);
  const isMostlyEmpty = box.width * box.depth < 0.25 * size.width * size.depth;
  return isMostlyEmpty
    ? [`The trees span only ${sizeOf(box)} of the plot, and the rest will pass for clustering. Is its size right?`]
    : [];
}

function boxWithin(hull: readonly Point[], size: Plot): Box {
  const upright = boxAlong(hull, EAST);
  const fits = ({ width, depth }: Box): boolean => width <= size.width + 1e-6 && depth <= size.depth + 1e-6;
  const box = fits(upright) ? upright : tiltedBoxes(hull).find(fits);
  if (box) return box;
  const cause = `the trees span ${sizeOf(upright)}, which is more than the plot`;
  throw new SkerryError("invalid-argument", `${cause}. Check its width and depth, and the file's units.`);
}

function likeliestBox(hull: readonly Point[], count: number): Box {
  const upright = boxAlong(hull, EAST);
  const [tilted = upright] = tiltedBoxes(hull);
  const isSmaller = tilted.width * tilted.depth < TILT_SAVING * upright.width * upright.depth;
  return count >= FEWEST_TO_TILT && isSmaller && fills(hull, tilted, count) ? tilted : upright;
}

/** The hull of a few trees leaves more of their plot empty by chance. */
function fills(hull: readonly Point[], { width, depth }: Box, count: number): boolean {
  return areaOf(hull) >= (0.92 - 10 / count) * width * depth;
}

/** To a micrometre, which takes off what a large offset leaves in the last digits. */
function within(value: number, side: number): number {
  return clamp(Math.round(value * 1e6) / 1e6, 0, side);
}

function sizeOf({ width, depth }: Plot): string {
  return `${Number(width.toPrecision(4))} × ${Number(depth.toPrecision(4))} m`;
}
