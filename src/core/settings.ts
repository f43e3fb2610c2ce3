import * as z from "zod";

export interface NumberSetting {
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly description: string;
}

/** Declares a number once, for validation, types, the JSON Schema and the reference page. */
export function numberSetting(setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  return describe(z.number(), setting);
}

export function wholeSetting(setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  return describe(z.number().int(), setting);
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

function describe(schema: z.ZodNumber, setting: NumberSetting): z.ZodDefault<z.ZodNumber> {
  const { min, max, unit, description } = setting;
  return schema.min(min).max(max).default(setting.default).meta({ description, unit });
}
