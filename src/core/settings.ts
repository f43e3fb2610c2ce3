import * as z from "zod/mini";
import { MAX_COORDINATE } from "./arguments.js";
import { listOf, nonEmptyText, numberBetween, withDefault } from "./schemas.js";

// Builders for the settings of a level file. One declaration gives a setting's validation, type, JSON Schema and docs.

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly description: string;
}

export interface NumberSetting extends NumberRange {
  readonly default: number;
}

export type NumberSchema = z.ZodMiniNumber<number>;
export type TextSchema = z.ZodMiniString<string>;

/** A copy of a schema, with a description. zod's `z.meta` needs `.check`, which makes parses share a default value. */
export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema, unit?: string): Schema {
  const copy = schema.clone();
  z.globalRegistry.add(copy, unit ? { description, unit } : { description });
  return copy;
}

/** A setting of any type, with a default. */
export function setting<Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
  defaultValue: z.util.NoUndefined<z.output<Schema>>,
  unit?: string,
): z.ZodMiniDefault<Schema> {
  return described(description, withDefault(schema, defaultValue), unit);
}

/** A setting with no default. The description says what leaving it out means. */
export function optionalSetting<Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
): z.ZodMiniOptional<Schema> {
  return described(description, z.optional(schema));
}

/** A list that is empty by default. */
export function listSetting<Item extends z.ZodMiniType>(
  description: string,
  item: Item,
  max: number,
): z.ZodMiniDefault<z.ZodMiniArray<Item>> {
  return setting(description, listOf(item, { max }), []);
}

export function numberSetting(number: NumberSetting): z.ZodMiniDefault<NumberSchema> {
  return setting(number.description, numberIn(number), number.default, number.unit);
}

export function wholeSetting(number: NumberSetting): z.ZodMiniDefault<NumberSchema> {
  return setting(number.description, wholeIn(number), number.default, number.unit);
}

/** A setting from 0 to 1. */
export function shareSetting(defaultValue: number, description: string): z.ZodMiniDefault<NumberSchema> {
  return numberSetting({ default: defaultValue, min: 0, max: 1, description });
}

export function switchSetting(on: boolean, description: string): z.ZodMiniDefault<z.ZodMiniBoolean<boolean>> {
  return setting(description, z.boolean(), on);
}

/** Tells a file from a built-in name, in a setting that takes either. */
export const JSON_FILE = /\.jsonc?$/i;

/** A file that a level names. */
export function filePath(description: string): TextSchema {
  return described(description, nonEmptyText(1000));
}

/** A number with no default of its own. If it is optional, the description says what leaving it out means. */
export function numberIn({ min, max, unit, description }: NumberRange): NumberSchema {
  return described(description, numberBetween(min, max), unit);
}

export function wholeIn(range: NumberRange): NumberSchema {
  return numberIn(range).check(z.int());
}

/** A place along x or z. */
export function coordinate(description: string): NumberSchema {
  return numberIn({ min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: "m", description });
}

export function colour(description: string): TextSchema {
  return described(description, z.string().check(z.regex(/^#[0-9a-fA-F]{6}$/, 'a colour such as "#5a7d3b"')));
}

/** A group of settings that can be left out whole, and that refuses keys it does not know. */
export function section<Shape extends z.core.$ZodShape>(
  description: string,
  shape: Shape,
): z.ZodMiniPrefault<z.ZodMiniObject<Shape, z.core.$strict>> {
  const group = z.strictObject(shape);
  return described(description, z.prefault(group, {} as z.input<typeof group> & object));
}
