import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import type { Size } from "./automaton/grid.js";

/** The largest inputs that the fire and water automaton accepts. docs/limits.md lists them for users. */
export const LIMITS = {
  mapCells: 2048 * 2048,
  /** Cells in a map whose automaton rules are user-defined. */
  ruleCells: 512 * 512,
  /** Cells in a map that is fitted to scripted fire and water paths: by any method, and by the genetic algorithm. */
  solvedCells: 256 * 256,
  geneticCells: 32 * 32,
  ticks: 2000,
  /** Cells times ticks, in one recorded run, which keeps a frame for each tick. */
  frameCells: 200_000_000,
  /** Of a scripted path's waypoint, in cells. */
  radius: 32,
  waypoints: 200,
  scenarioCharacters: 100_000,
  /** Cells that an island may have at one time. */
  islandCells: 200_000,
} as const;

/** Refuses a malformed or oversized map. `place` begins the error message. */
export function checkSize(place: string, { width, height }: Size, maxCells: number): Size {
  requireWhole(place, "width", width, 1, LIMITS.mapCells);
  requireWhole(place, "height", height, 1, LIMITS.mapCells);
  if (width * height <= maxCells) return { width, height };
  const cause = `${width} × ${height} is ${width * height} cells, and the limit is ${maxCells}`;
  throw new SkerryError("limit-exceeded", `${place}: ${cause}. Use fewer, larger cells.`);
}

/** Refuses a recorded run that is too long, or whose frames would take too much memory. */
export function checkTicks(place: string, { width, height }: Size, ticks: number): void {
  requireWhole(place, "ticks", ticks, 0, LIMITS.ticks);
  if (width * height * ticks <= LIMITS.frameCells) return;
  const maxFrames = Math.floor(LIMITS.frameCells / (width * height));
  throw new SkerryError(
    "limit-exceeded",
    `${place}: a map of ${width} × ${height} can keep ${maxFrames} frames, not ${ticks}.`,
  );
}
