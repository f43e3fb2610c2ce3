import * as z from "zod/mini";
import { SkerryError } from "../../core/errors.js";
import { restoreTable, savedTable, saveTable } from "../../core/saved-table.js";
import { checkSave, savedDoubles } from "../../core/saving.js";
import { listOf } from "../../core/schemas.js";
import type { Task } from "../../core/task.js";
import { arrayTypeNameOf, type NumberArray } from "../../core/typed-arrays.js";
import { setValues, tableOf } from "../game/component-values.js";
import { addComponentNamed, addField, MAX_COMPONENTS, MAX_FIELDS, NAME_PATTERN } from "../game/components.js";
import { isPlainObject, stringifyData } from "../game/data.js";
import { addEntityWithId, componentsOfGameEntities, MAX_GAME_ENTITIES } from "../game/entities.js";
import type { GameComponent } from "../game/world.js";
import { entityOf } from "../plant-and-remove.js";
import type { IslandWorld } from "../world.js";

const name = z.string().check(z.regex(NAME_PATTERN));
/** The game's numbers are its own affair, so NaN is let through. */
const field = z.object({ name, values: z.custom<NumberArray>(ArrayBuffer.isView) });
/** It has a value in each field for each of `ids`, some of which may be in regions that are not loaded. */
const component = z.object({ name, ids: savedDoubles, fields: listOf(field, { max: MAX_FIELDS }) });

export const savedGame = z.object({
  /** As JSON. */
  data: z.string(),
  entities: savedTable(MAX_GAME_ENTITIES),
  components: listOf(component, { max: MAX_COMPONENTS }),
});

type SavedGame = z.output<typeof savedGame>;

export function saveGame(world: IslandWorld): SavedGame {
  const { data, byId, components } = world.game;
  return {
    data: stringifyData(data),
    entities: saveTable([...byId.values()], componentsOfGameEntities(world)),
    components: [...components].map(([name, each]) => saveComponent(world, name, each)),
  };
}

function saveComponent(world: IslandWorld, name: string, component: GameComponent): SavedGame["components"][number] {
  const { ids, columns } = tableOf(world, component);
  if (ids.length < component.members.size + component.unloaded.size) {
    const remedy = "Put it only on trees, animals and what createEntity made.";
    throw new SkerryError("invalid-argument", `save: ${name} is on an entity that has no id. ${remedy}`);
  }
  const typed = (field: string, values: number[]): NumberArray =>
    (component.arrays[field].constructor as typeof Float64Array).from(values);
  return { name, ids, fields: columns.map(([field, values]) => ({ name: field, values: typed(field, values) })) };
}

/** Call this once the trees and the animals are back. */
export function* restoreGame(world: IslandWorld, { data, entities, components }: SavedGame): Task<void> {
  world.game.data = parseData(data);
  const ids = entities.columns["Identity.id"];
  yield* restoreTable(entities, componentsOfGameEntities(world), (row) => {
    checkSave(ids !== undefined && entityOf(world, ids[row]) === undefined, "game.entities");
    return addEntityWithId(world, ids[row]);
  });
  for (const [index, saved] of components.entries()) {
    yield { stage: "entities", fraction: index / components.length };
    restoreComponent(world, saved);
  }
}

function restoreComponent(world: IslandWorld, { name, ids, fields }: SavedGame["components"][number]): void {
  const isWhole = fields.every(({ values }) => values.length === ids.length);
  checkSave(isWhole && !world.game.components.has(name), "game.components");
  const component = addComponentNamed(world, name);
  for (const field of fields) addField(world, component, field.name, arrayTypeNameOf(field.values));
  for (const [row, id] of ids.entries()) {
    const values = Object.fromEntries(fields.map((field) => [field.name, field.values[row]]));
    const entity = entityOf(world, id);
    if (entity === undefined) component.unloaded.set(id, values);
    else setValues(world, component, entity, values);
  }
}

function parseData(json: string): Record<string, unknown> {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    data = undefined;
  }
  checkSave(isPlainObject(data), "game.data");
  return data;
}
