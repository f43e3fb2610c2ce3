import * as z from "zod/mini";
import { type Component, defaultOf, type Entity } from "./entities.js";
import {
  ANY_NUMBER,
  checkSave,
  isAllInRange,
  MAX_SAVED_METRES,
  type Range,
  refuseNewerSave,
  savedCount,
} from "./saving.js";
import type { Task } from "./task.js";
import type { NumberArray } from "./typed-arrays.js";

// Entities are saved as the rows of a table. Entity ids differ from run to run, so where one entity refers to
// another, the save holds the other's row index.

const ROWS_PER_YIELD = 2048;

/** A row for each entity, and a column for each field, under a name such as "Tree.height". */
export interface Table {
  rows: number;
  columns: Record<string, NumberArray>;
}

export type NamedComponents = Readonly<Record<string, Component>>;

/** The range of some columns, by the name of a column ("Tree.height") or of a whole component ("Velocity"). */
type ColumnRanges = Readonly<Record<string, Range>>;

/** The schema of a table. No column may hold NaN. */
export function savedTable(maxRows: number, given: ColumnRanges = {}): z.ZodMiniType<Table> {
  const ranges = new Map<string, Range>([
    ["Position", [-MAX_SAVED_METRES, MAX_SAVED_METRES]],
    ...Object.entries(given),
  ]);
  const columns = z.record(z.string(), z.custom<NumberArray>(ArrayBuffer.isView));
  return z.object({ rows: savedCount.check(z.lte(maxRows)), columns }).check(
    z.superRefine((table, context) => {
      for (const [name, column] of Object.entries(table.columns)) {
        const range = ranges.get(name) ?? ranges.get(name.split(".")[0]) ?? ANY_NUMBER;
        if (column.length !== table.rows || !isAllInRange(column, range))
          context.addIssue({ code: "custom", path: [name] });
      }
    }),
  );
}

export function saveTable(entities: readonly Entity[], components: NamedComponents): Table {
  const columns: Table["columns"] = {};
  for (const { name, values } of fieldsOf(components)) {
    const column = arrayLike(values, entities.length);
    for (let row = 0; row < entities.length; row++) column[row] = values[entities[row]];
    columns[name] = column;
  }
  return { rows: entities.length, columns };
}

/**
 * Makes an entity for each row, and gives it the row's values. `create` may reallocate the components' arrays, so pass
 * a function for `components` if the object would be left holding the old ones.
 */
export function* restoreTable(
  table: Table,
  components: NamedComponents | (() => NamedComponents),
  create: (row: number) => Entity,
): Task<Entity[]> {
  const current = typeof components === "function" ? components : (): NamedComponents => components;
  const columns = matchColumns(table, current());
  const entities: Entity[] = [];
  for (let first = 0; first < table.rows; first += ROWS_PER_YIELD) {
    yield { stage: "entities", fraction: first / table.rows };
    const end = Math.min(table.rows, first + ROWS_PER_YIELD);
    for (let row = first; row < end; row++) entities.push(create(row));
    // Making an entity may replace a component's arrays with longer ones, so look them up again.
    for (const [index, { values }] of fieldsOf(current()).entries())
      for (let row = first; row < end; row++) values[entities[row]] = columns[index][row];
  }
  return entities;
}

/** A column for each field of `components`, in order. A field that an older save lacks is filled with its default. */
export function matchColumns({ rows, columns }: Table, components: NamedComponents): NumberArray[] {
  const fields = fieldsOf(components);
  const unknown = Object.keys(columns).find((name) => !fields.some((field) => field.name === name));
  if (unknown !== undefined) refuseNewerSave(`it has the column ${JSON.stringify(unknown.slice(0, 80))}`);
  return fields.map(({ name, values, defaultValue }) => {
    const saved = columns[name];
    if (!saved) return arrayLike(values, rows).fill(defaultValue);
    if (saved.constructor === values.constructor) return saved;
    // A field's type may change between releases, so long as it still holds every saved value.
    const converted = arrayLike(values, rows);
    converted.set(saved);
    checkSave(
      converted.every((value: number, row: number) => value === saved[row]),
      name,
    );
    return converted;
  });
}

/** Makes a function that gives the index in `list` of each of some entities. One that is not there gets the list's length. */
export function indexLookup(list: readonly Entity[]): (entities: ArrayLike<Entity>) => Uint32Array {
  const highest = list.reduce((max, entity) => Math.max(max, entity), 0);
  const indexByEntity = new Uint32Array(highest + 1).fill(list.length);
  for (let index = 0; index < list.length; index++) indexByEntity[list[index]] = index;
  return (entities) => {
    const indices = new Uint32Array(entities.length);
    for (let at = 0; at < entities.length; at++) indices[at] = indexByEntity[entities[at]] ?? list.length;
    return indices;
  };
}

/** The reverse of `indexLookup`, for indices that must all be different. `part` names the data in the error. */
export function entitiesAt(indices: Uint32Array, list: readonly Entity[], part: string): Entity[] {
  const isTaken = new Uint8Array(list.length);
  const entities: Entity[] = [];
  for (const index of indices) {
    checkSave(index < list.length && isTaken[index]++ === 0, part);
    entities.push(list[index]);
  }
  return entities;
}

export function fieldsOf(components: NamedComponents): { name: string; values: NumberArray; defaultValue: number }[] {
  return Object.entries(components).flatMap(([owner, component]) =>
    Object.entries(component).map(([field, values]) => ({
      name: `${owner}.${field}`,
      values,
      defaultValue: defaultOf(component, field),
    })),
  );
}

function arrayLike(values: NumberArray, length: number): NumberArray {
  return new (values.constructor as new (length: number) => NumberArray)(length);
}
