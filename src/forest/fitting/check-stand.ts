import { requireInRange } from "../../core/arguments.js";
import { SkerryError } from "../../core/errors.js";
import type { Point } from "../../core/geometry.js";
import { JSON_FILE } from "../../core/settings.js";
import { checkArgument } from "../../formats/check-settings.js";
import { type ForestInput, type ForestSettings, forestSettings } from "../settings.js";
import { type Plot, spacingOf } from "./measure.js";

// Checks the arguments of the functions that measure, fit and grow a stand: the trees on one rectangular plot.
// `method` is the caller's name, which begins each message.

const MAX_SURVEYED_TREES = 100_000;
/** Fewer trees than this say nothing about their spacing. */
export const MIN_TREES_TO_FIT = 5;
/** Metres between trees, on average. */
const [MIN_SPACING, MAX_SPACING] = [0.02, 500];

export function checkPlot(method: string, { width, depth }: Plot): Plot {
  requireInRange(method, "width", width, 0.01, 1e6);
  requireInRange(method, "depth", depth, 0.01, 1e6);
  return { width, depth };
}

export function checkCount(method: string, count: number, minCount: number): void {
  if (count < minCount)
    throw new SkerryError("invalid-argument", `${method}: it needs at least ${minCount} trees, and has ${count}.`);
  if (count <= MAX_SURVEYED_TREES) return;
  throw new SkerryError(
    "limit-exceeded",
    `${method}: ${count} trees are more than the limit of ${MAX_SURVEYED_TREES}. Use a part of the plot.`,
  );
}

/** Returns copies with nothing but x and z. */
export function checkPoints(method: string, points: readonly Point[], plot: Plot, minCount: number): Point[] {
  if (!Array.isArray(points))
    throw new SkerryError("invalid-argument", `${method}: give the trees as a list of { x, z }.`);
  checkCount(method, points.length, minCount);
  return points.map((point, index) => {
    requireInRange(method, `points[${index}].x`, point?.x, 0, plot.width);
    requireInRange(method, `points[${index}].z`, point.z, 0, plot.depth);
    return { x: point.x, z: point.z };
  });
}

export function checkSpacing(method: string, count: number, plot: Plot): void {
  const spacing = spacingOf(count, plot);
  if (spacing >= MIN_SPACING && spacing <= MAX_SPACING) return;
  const needed = `${MIN_SPACING} to ${MAX_SPACING}`;
  const cause = `the trees stand about ${spacing.toPrecision(2)} m apart, and a fit needs ${needed}`;
  throw new SkerryError("invalid-argument", `${method}: ${cause}. Are the lengths in metres?`);
}

/** Fills in the defaults, and refuses the settings that need a level's files, swarm simulation or map. */
export function checkForest(method: string, given: ForestInput): ForestSettings {
  const settings = checkArgument(method, forestSettings, given ?? null);
  const refuse = (problem: string): never => {
    throw new SkerryError("invalid-argument", `${method}: ${problem}.`);
  };
  const file = settings.species.find((entry) => typeof entry === "string" && JSON_FILE.test(entry));
  if (file) refuse(`it reads no files. Put the contents of ${file} in its place`);
  if (settings.placements.some((placement) => placement.method === "image"))
    refuse("it reads no files, so it cannot place trees from an image");
  if (settings.placements.some((placement) => placement.method === "swarm"))
    refuse("it runs no swarm, so it cannot place trees by one");
  if (settings.exclusions.length + settings.densities.length + settings.trees.length > 0)
    refuse("a stand is alike all over, so it takes no exclusions, densities or single trees");
  return settings;
}
