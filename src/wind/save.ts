import * as z from "zod";
import {
  checkSave,
  checkSavedRange,
  type NamedComponents,
  restoreTable,
  savedTable,
  saveTable,
} from "../core/saving.js";
import type { WindWorld } from "./world.js";

const FASTEST = 1000;

const pair = (most: number): z.ZodType<{ x: number; z: number }> =>
  z.object({ x: z.number().min(-most).max(most), z: z.number().min(-most).max(most) });

/** Zones that a level placed never change, so only those of the grid are saved. */
export const savedWind = z.object({ prevailing: pair(FASTEST), carried: pair(1e15), zones: savedTable });

type SavedWind = z.output<typeof savedWind>;

export function saveWind(world: WindWorld): SavedWind {
  const { prevailing, carried, zones } = world.wind;
  return { prevailing, carried, zones: saveTable(zones, partsOfZones(world)) };
}

export function restoreWind(world: WindWorld, saved: SavedWind): void {
  const { prevailing, carried, zones } = world.wind;
  Object.assign(prevailing, saved.prevailing);
  Object.assign(carried, saved.carried);
  checkSave(saved.zones.rows === zones.length, "wind zones");
  for (const column of Object.values(saved.zones.columns)) checkSavedRange(column, -FASTEST, FASTEST, "wind");
  restoreTable(saved.zones, partsOfZones(world), zones.length, (row) => zones[row]);
}

function partsOfZones({ components: { Velocity, WindZone } }: WindWorld): NamedComponents {
  return { Velocity, WindZone };
}
