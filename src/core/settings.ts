import * as z from "zod";
import { MAX_COORDINATE } from "./arguments.js";

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly description: string;
}

export interface NumberSetting extends NumberRange {
  readonly default: number;
}

/** Declares a number once, for validation, types, the JSON Schema and the reference page. */
export function numberSetting(setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  return withDefault(numberIn(setting), setting);
}

export function wholeSetting(setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  return withDefault(numberIn(setting).int(), setting);
}

/** A setting from 0 to 1. */
export function shareSetting(defaultValue: number, description: string): z.ZodDefault<z.ZodNumber> {
  return numberSetting({ default: defaultValue, min: 0, max: 1, description });
}

/** Tells a file from a built-in name, in a setting that takes either. */
export const JSON_FILE = /\.jsonc?$/i;

/** A file that a level names. */
export function filePath(description: string): z.ZodString {
  return z.string().min(1).max(1000).meta({ description });
}

/** A number with no default of its own. If it is optional, the description says what leaving it out means. */
export function numberIn({ min, max, unit, description }: NumberRange): z.ZodNumber {
  return z.number().min(min).max(max).meta({ description, unit });
}

/** A place along x or z. */
export function coordinate(description: string): z.ZodNumber {
  return numberIn({ min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: "m", description });
}

export function colour(description: string): z.ZodString {
  return z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'a colour such as "#5a7d3b"')
    .meta({ description });
}

export function switchSetting(on: boolean, description: string): z.ZodDefault<z.ZodBoolean> {
  return z.boolean().default(on).meta({ description });
}

/** A group of settings that can be left out whole, and that refuses keys it does not know. */
export function section<Shape extends z.ZodRawShape>(
  description: string,
  shape: Shape,
): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> {
  const group = z.strictObject(shape);
  return group.prefault({} as z.input<typeof group> & object).meta({ description });
}

function withDefault(schema: z.ZodNumber, setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  return schema.default(setting.default).meta({ description: setting.description, unit: setting.unit });
}
