import { SkerryError } from "../../core/errors.js";
import type { Point } from "../../core/geometry.js";
import { clamp, RADIANS_PER_DEGREE } from "../../core/maths.js";
import { atan2 } from "../../core/portable-maths.js";
import { areaOf, boxAlong, convexHullOf, type OrientedBox, rotatedBoxes, toRotatedFrame } from "./convex-hull.js";
import type { Plot } from "./measure.js";

/** A rotated rectangle is taken for the plot only below this share of the axis-aligned one's area. */
const MAX_ROTATED_AREA_SHARE = 0.8;
/** With fewer trees than this, a rotated rectangle could be smaller by chance. */
const MIN_TREES_TO_ROTATE = 20;
const X_AXIS = { x: 1, z: 0 };

/** Trees on a plot that starts at (0, 0). */
export interface SurveyedStand extends Plot {
  readonly points: Point[];
  /** What was assumed or skipped, as sentences for the user. */
  readonly notes: string[];
}

/** Moves trees from map coordinates on to their plot. If its size is not known, it is taken from the trees. */
export function placeOnPlot(positions: readonly Point[], size?: Plot): SurveyedStand {
  const hull = convexHullOf(positions);
  if (size && positions.every(({ x, z }) => x >= 0 && x <= size.width && z >= 0 && z <= size.depth))
    return { ...size, points: [...positions], notes: notesOnEmptySpace(hull, size) };
  const count = positions.length;
  const box = size ? boxWithin(hull, size) : likeliestBox(hull, count);
  // The outermost of n trees stand about one n-th of the way in from each side.
  const enlargement = (count + 1) / (count - 1);
  const { width, depth } = size ?? { width: box.width * enlargement, depth: box.depth * enlargement };
  const points = positions.map((position) => {
    const { x, z } = toRotatedFrame(position, box.axis);
    return {
      x: roundAndClamp(x - box.minX + (width - box.width) / 2, width),
      z: roundAndClamp(z - box.minZ + (depth - box.depth) / 2, depth),
    };
  });

  const notes = size ? notesOnEmptySpace(hull, size) : [];
  const degrees = Math.round(atan2(box.axis.z, box.axis.x) / RADIANS_PER_DEGREE);
  if (!size) notes.push(`The plot was taken to be ${formatSize({ width, depth })}, from where the trees stand.`);
  if (box.axis !== X_AXIS) notes.push(`The plot was turned by ${degrees}° to lie square.`);
  if (!size && !fillsBox(hull, box, count))
    notes.push(
      "The trees do not fill a rectangle. If the plot had another shape, its empty corners will pass for clustering.",
    );
  return { width, depth, points, notes };
}

/** A note if the trees span less than a quarter of the plot. */
function notesOnEmptySpace(hull: readonly Point[], size: Plot): string[] {
  const box = boxAlong(hull, X_AXIS);
  const isMostlyEmpty = box.width * box.depth < 0.25 * size.width * size.depth;
  return isMostlyEmpty
    ? [`The trees span only ${formatSize(box)} of the plot, and the rest will pass for clustering. Is its size right?`]
    : [];
}

/** A bounding box of the trees that fits in the plot, axis-aligned if possible. */
function boxWithin(hull: readonly Point[], size: Plot): OrientedBox {
  const axisAligned = boxAlong(hull, X_AXIS);
  const fits = ({ width, depth }: OrientedBox): boolean => width <= size.width + 1e-6 && depth <= size.depth + 1e-6;
  const box = fits(axisAligned) ? axisAligned : rotatedBoxes(hull).find(fits);
  if (box) return box;
  const cause = `the trees span ${formatSize(axisAligned)}, which is more than the plot`;
  throw new SkerryError("invalid-argument", `${cause}. Check its width and depth, and the file's units.`);
}

function likeliestBox(hull: readonly Point[], count: number): OrientedBox {
  const axisAligned = boxAlong(hull, X_AXIS);
  const [rotated = axisAligned] = rotatedBoxes(hull);
  const isSmaller = rotated.width * rotated.depth < MAX_ROTATED_AREA_SHARE * axisAligned.width * axisAligned.depth;
  return count >= MIN_TREES_TO_ROTATE && isSmaller && fillsBox(hull, rotated, count) ? rotated : axisAligned;
}

/** Whether the trees' convex hull nearly fills a box. A few trees leave more of it empty by chance. */
function fillsBox(hull: readonly Point[], { width, depth }: OrientedBox, count: number): boolean {
  return areaOf(hull) >= (0.92 - 10 / count) * width * depth;
}

/** Rounds to a micrometre, which removes the rounding error of large map coordinates. */
function roundAndClamp(value: number, side: number): number {
  return clamp(Math.round(value * 1e6) / 1e6, 0, side);
}

function formatSize({ width, depth }: Plot): string {
  return `${Number(width.toPrecision(4))} × ${Number(depth.toPrecision(4))} m`;
}
