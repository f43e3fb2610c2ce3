import * as z from "zod";
import { MAX_COORDINATE } from "./arguments.js";
import type { Component, Entity } from "./entities.js";
import { SkerryError } from "./errors.js";
import type { NumberArray } from "./typed-arrays.js";

// What each subject builds its part of a save from. An entity is saved as its rank in a list, never by its number.

const isNumbers = (value: unknown): boolean =>
  ArrayBuffer.isView(value) && !(value as NumberArray).includes(Number.NaN);

export const savedFloats = z.custom<Float32Array>((value) => value instanceof Float32Array && isNumbers(value));
export const savedDoubles = z.custom<Float64Array>((value) => value instanceof Float64Array && isNumbers(value));
export const savedBytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
export const savedIndices = z.custom<Uint32Array>((value) => value instanceof Uint32Array);
export const savedCount = z.int().min(0);
/** Things that have strayed beyond where they may be put still fit. */
export const savedMetres = z
  .number()
  .min(-100 * MAX_COORDINATE)
  .max(100 * MAX_COORDINATE);
export const savedVector = z.object({ x: savedMetres, y: savedMetres, z: savedMetres });

/** A row for each entity, and a column for each field, under a name such as "Tree.height". */
export const savedTable = z.object({
  rows: savedCount,
  columns: z.record(z.string(), z.custom<NumberArray>(isNumbers)),
});
export type Table = z.output<typeof savedTable>;

export type NamedComponents = Readonly<Record<string, Component>>;

/** Refuses a save whose checksum is right, but whose parts do not fit together. */
export function checkSave(holds: boolean, part: string): asserts holds {
  if (!holds)
    throw new SkerryError("invalid-file", `The save is not one that Skerry wrote: its ${part} cannot be right.`);
}

export function saveTable(entities: readonly Entity[], components: NamedComponents): Table {
  const columns: Table["columns"] = {};
  for (const [name, values] of columnsOf(components)) {
    const column = new (values.constructor as new (length: number) => NumberArray)(entities.length);
    for (let row = 0; row < entities.length; row++) column[row] = values[entities[row]];
    columns[name] = column;
  }
  return { rows: entities.length, columns };
}

/** Makes an entity for each row, and gives it the row's values. */
export function restoreTable(
  table: Table,
  components: NamedComponents,
  most: number,
  create: (row: number) => Entity,
): Entity[] {
  checkSave(table.rows <= most, "count of things");
  for (const [name, { constructor: kind }] of columnsOf(components))
    checkSave(table.columns[name]?.constructor === kind && table.columns[name].length === table.rows, name);
  for (const [name, column] of Object.entries(table.columns))
    if (name.startsWith("Position.")) checkSavedRange(column, -100 * MAX_COORDINATE, 100 * MAX_COORDINATE, name);
  const entities = Array.from({ length: table.rows }, (_, row) => create(row));
  for (const [name, values] of columnsOf(components)) {
    const column = table.columns[name];
    for (let row = 0; row < entities.length; row++) values[entities[row]] = column[row];
  }
  return entities;
}

export function checkSavedRange(values: NumberArray | undefined, least: number, most: number, part: string): void {
  checkSave(values?.every((value: number) => value >= least && value <= most) === true, part);
}

/** Gives the place in a list of each of some of its entities. One that is not in it gets the list's length. */
export function indexLookup(list: readonly Entity[]): (entities: Iterable<Entity>) => Uint32Array {
  const ranks = new Uint32Array(list.reduce((most, entity) => Math.max(most, entity + 1), 0)).fill(list.length);
  for (let rank = 0; rank < list.length; rank++) ranks[list[rank]] = rank;
  return (entities) => Uint32Array.from(entities, (entity) => ranks[entity] ?? list.length);
}

/** The reverse, for ranks that must each name a different entity. */
export function entitiesAt(ranks: Uint32Array, list: readonly Entity[], part: string): Entity[] {
  const isTaken = new Uint8Array(list.length);
  checkSave(
    ranks.every((rank) => rank < list.length && isTaken[rank]++ === 0),
    part,
  );
  return Array.from(ranks, (rank) => list[rank]);
}

export function columnsOf(components: NamedComponents): [name: string, values: NumberArray][] {
  return Object.entries(components).flatMap(([owner, fields]) =>
    Object.entries(fields).map(([field, values]): [string, NumberArray] => [`${owner}.${field}`, values]),
  );
}
