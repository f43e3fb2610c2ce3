import * as z from "zod/mini";

// Short forms of the zod schemas that files and saves have in common.

export function numberBetween(min: number, max: number): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(min), z.lte(max));
}

export function wholeBetween(min: number, max: number): z.ZodMiniNumber<number> {
  return z.int().check(z.gte(min), z.lte(max));
}

export function textUpTo(maxLength: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(maxLength));
}

export function nonEmptyText(maxLength: number): z.ZodMiniString<string> {
  return z.string().check(z.minLength(1), z.maxLength(maxLength));
}

/** A list of `min` to `max` items. */
export function listOf<Item extends z.ZodMiniType>(
  item: Item,
  { min, max }: { readonly min?: number; readonly max: number },
): z.ZodMiniArray<Item> {
  return z.array(item).check(...(min ? [z.minLength(min)] : []), z.maxLength(max));
}

/** Add any checks before this. `.check` on the result would make all parsed values share one default list or object. */
export function withDefault<Schema extends z.ZodMiniType>(
  schema: Schema,
  defaultValue: z.util.NoUndefined<z.output<Schema>>,
): z.ZodMiniDefault<Schema> {
  return z._default(schema, defaultValue);
}
