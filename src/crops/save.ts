import * as z from "zod";
import { createEntity } from "../core/entities.js";
import {
  checkSave,
  checkSavedRange,
  type NamedComponents,
  restoreTable,
  savedCount,
  savedTable,
  saveTable,
} from "../core/saving.js";
import type { CropWorld } from "./world.js";

const MOST_OF_A_KIND = 4_000_000;

export const savedCrops = z.object({ offspring: z.array(savedCount), grains: savedTable, volunteers: savedTable });

type SavedCrops = z.output<typeof savedCrops>;

export function saveCrops(world: CropWorld): SavedCrops {
  const { offspring, grains, volunteers } = world.crops;
  const parts = partsOf(world);
  return { offspring, grains: saveTable(grains, parts.grains), volunteers: saveTable(volunteers, parts.volunteers) };
}

export function restoreCrops(world: CropWorld, saved: SavedCrops): void {
  const { fields, offspring } = world.crops;
  checkSave(saved.offspring.length === fields.length, "fields");
  checkSavedRange(saved.grains.columns["Grain.field"], 0, fields.length - 1, "fields");
  checkSavedRange(saved.volunteers.columns["Volunteer.field"], 0, fields.length - 1, "fields");
  offspring.splice(0, fields.length, ...saved.offspring);
  for (const kind of ["grains", "volunteers"] as const) {
    const parts = partsOf(world)[kind];
    restoreTable(saved[kind], parts, MOST_OF_A_KIND, () => createEntity(world, Object.values(parts)));
  }
}

function partsOf({ components }: CropWorld): Record<"grains" | "volunteers", NamedComponents> {
  const { Position, Velocity, Grain, Volunteer } = components;
  return { grains: { Position, Velocity, Grain }, volunteers: { Position, Volunteer } };
}
