import * as z from "zod/mini";
import { type NamedComponents, restoreTable, savedTable, saveTable } from "../core/saved-table.js";
import { checkSave, type Range } from "../core/saving.js";
import { numberBetween } from "../core/schemas.js";
import type { Task } from "../core/task.js";
import type { WindWorld } from "./world.js";

/** Metres a second. */
const MAX_SPEED = 1000;
const SPEEDS: Range = [-MAX_SPEED, MAX_SPEED];
const MAX_ZONES = 1_000_000;

const horizontalVector = (max: number): z.ZodMiniType<{ x: number; z: number }> =>
  z.object({ x: numberBetween(-max, max), z: numberBetween(-max, max) });

export const savedWind = z.object({
  prevailing: horizontalVector(MAX_SPEED),
  /** Metres that the wind has carried the pattern of gusts. */
  carried: horizontalVector(1e15),
  /** The grid of local winds, which change direction over time. Those that a level lists are fixed, and not saved. */
  zones: savedTable(MAX_ZONES, { Velocity: SPEEDS, WindZone: SPEEDS }),
});

type SavedWind = z.output<typeof savedWind>;

export function saveWind(world: WindWorld): SavedWind {
  const { prevailing, gustOffset, zones } = world.wind;
  return { prevailing, carried: gustOffset, zones: saveTable(zones, componentsOfZones(world)) };
}

export function* restoreWind(world: WindWorld, saved: SavedWind): Task<void> {
  const { prevailing, gustOffset, zones } = world.wind;
  Object.assign(prevailing, saved.prevailing);
  Object.assign(gustOffset, saved.carried);
  checkSave(saved.zones.rows === zones.length, "wind zones");
  yield* restoreTable(saved.zones, componentsOfZones(world), (row) => zones[row]);
}

function componentsOfZones({ components: { Velocity, WindZone } }: WindWorld): NamedComponents {
  return { Velocity, WindZone };
}
