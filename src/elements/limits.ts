import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import type { Size } from "./automaton/grid.js";

/** Each of these is in docs/limits.md. */
export const LIMITS = {
  mapCells: 2048 * 2048,
  ruleCells: 512 * 512,
  solvedCells: 256 * 256,
  geneticCells: 32 * 32,
  ticks: 2000,
  /** Cells times ticks, in the frames of one playback. */
  frameCells: 200_000_000,
  radius: 32,
  waypoints: 200,
  scenarioCharacters: 100_000,
  islandCells: 200_000,
} as const;

export function checkSize(place: string, { width, height }: Size, most: number): Size {
  requireWhole(place, "width", width, 1, LIMITS.mapCells);
  requireWhole(place, "height", height, 1, LIMITS.mapCells);
  if (width * height <= most) return { width, height };
  const cause = `${width} × ${height} is ${width * height} cells, and the limit is ${most}`;
  throw new SkerryError("limit-exceeded", `${place}: ${cause}. Use fewer, larger cells.`);
}

export function checkTicks(place: string, { width, height }: Size, ticks: number): void {
  requireWhole(place, "ticks", ticks, 0, LIMITS.ticks);
  if (width * height * ticks <= LIMITS.frameCells) return;
  const most = Math.floor(LIMITS.frameCells / (width * height));
  throw new SkerryError(
    "limit-exceeded",
    `${place}: a map of ${width} × ${height} can keep ${most} frames, not ${ticks}.`,
  );
}
