import * as z from "zod/mini";
import { createEntity, type Entity } from "../core/entities.js";
import { type NamedComponents, restoreTable, savedTable, saveTable } from "../core/saved-table.js";
import { checkSave, isAllInRange, savedCount } from "../core/saving.js";
import { subtask, type Task } from "../core/task.js";
import type { CropWorld } from "./world.js";

const MAX_ROWS = 4_000_000;

export const savedCrops = z
  .object({
    /** For each field, how many new plants it has sown. */
    offspring: z.array(savedCount),
    /** Grains in the air, and the self-sown plants that came of earlier ones. */
    grains: savedTable(MAX_ROWS),
    volunteers: savedTable(MAX_ROWS),
  })
  .check(
    z.refine(({ offspring, grains, volunteers }) =>
      [grains.columns["Grain.field"], volunteers.columns["Volunteer.field"]].every(
        (fields) => fields && isAllInRange(fields, [0, offspring.length - 1]),
      ),
    ),
  );

type SavedCrops = z.output<typeof savedCrops>;

export function saveCrops(world: CropWorld): SavedCrops {
  const { offspring, grains, volunteers } = world.crops;
  const components = componentsOf(world);
  return {
    offspring,
    grains: saveTable(grains, components.grains),
    volunteers: saveTable(volunteers, components.volunteers),
  };
}

export function* restoreCrops(world: CropWorld, saved: SavedCrops): Task<void> {
  const { fields, offspring } = world.crops;
  checkSave(saved.offspring.length === fields.length, "fields");
  offspring.splice(0, fields.length, ...saved.offspring);
  for (const [index, table] of (["grains", "volunteers"] as const).entries()) {
    const components = componentsOf(world)[table];
    const create = (): Entity => createEntity(world, Object.values(components));
    yield* subtask(restoreTable(saved[table], components, create), index / 2, (index + 1) / 2);
  }
}

function componentsOf({ components }: CropWorld): Record<"grains" | "volunteers", NamedComponents> {
  const { Position, Velocity, Grain, Volunteer } = components;
  return { grains: { Position, Velocity, Grain }, volunteers: { Position, Volunteer } };
}
