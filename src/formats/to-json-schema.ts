import * as z from "zod/mini";
import type { SchemaNode } from "./json-schema.js";

// A smaller `z.toJSONSchema`. Error messages are worded from the JSON Schema, so every game ships this conversion, and
// zod's own adds 6 kB gzipped. This covers only what Skerry's schemas use, with the same output and order of keys.

type Keywords = Record<string, unknown>;

/** The JSON Schema of what a zod schema accepts as input, before defaults are filled in. */
export function toJsonSchema(schema: z.ZodMiniType): SchemaNode {
  return { $schema: "https://json-schema.org/draft/2020-12/schema", ...convert(schema) } as SchemaNode;
}

function convert(schema: z.core.$ZodType): Keywords {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const meta = z.globalRegistry.get(schema);
  switch (def.type) {
    case "optional":
      return wrap({ ...meta }, def.innerType);
    case "default":
      return wrap({ default: def.defaultValue, ...meta }, def.innerType);
    case "prefault":
      return wrap({ ...meta, default: def.defaultValue }, def.innerType);
    case "union": {
      // A discriminated union could be oneOf. anyOf means the same for it, and leaves one form of union to handle.
      const anyOf = def.options.map(convert);
      return "discriminator" in def ? { ...meta, anyOf } : { anyOf, ...meta };
    }
    default:
      return withoutUndefined({ ...keywordsOf(def), ...meta });
  }
}

/** A wrapper's own keywords come first, and win over those of the schema inside it. */
function wrap(own: Keywords, inner: z.core.$ZodType): Keywords {
  return Object.assign({ ...own }, convert(inner), own);
}

function keywordsOf(def: z.core.$ZodTypes["_zod"]["def"]): Keywords {
  const { min, max, pattern, isWhole } = limitsOf(def);
  switch (def.type) {
    case "unknown":
      return {};
    case "boolean":
      return { type: "boolean" };
    case "number":
      return { type: isWhole ? "integer" : "number", minimum: min, maximum: max };
    case "string":
      return { type: "string", minLength: min, maxLength: max, pattern };
    case "enum":
      return { type: "string", enum: Object.values(def.entries) };
    case "literal": {
      const [first] = def.values;
      return { type: typeof first, ...(def.values.length > 1 ? { enum: def.values } : { const: first }) };
    }
    case "array":
      return { minItems: min, maxItems: max, type: "array", items: convert(def.element) };
    case "tuple": {
      const { length } = def.items;
      return { type: "array", prefixItems: def.items.map(convert), items: false, minItems: length, maxItems: length };
    }
    case "object":
      return objectKeywordsOf(def);
    case "record":
      return { type: "object", propertyNames: convert(def.keyType), additionalProperties: convert(def.valueType) };
    default:
      throw new Error(`toJsonSchema has no case for zod's type "${def.type}".`);
  }
}

function objectKeywordsOf({ shape, catchall }: z.core.$ZodObjectDef): Keywords {
  const keys = Object.keys(shape);
  const required = keys.filter((key) => !shape[key]._zod.optin);
  return {
    type: "object",
    properties: Object.fromEntries(keys.map((key) => [key, convert(shape[key])])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: catchall && catchall._zod.def.type !== "never" && convert(catchall),
  };
}

/** What a schema's checks allow. `min` and `max` bound a number, or the length of a text or a list. */
interface Limits {
  min?: number;
  max?: number;
  pattern?: string;
  isWhole?: boolean;
}

/** Where two checks set the same limit, the later is taken to be the narrower. */
function limitsOf(def: z.core.$ZodTypeDef): Limits {
  // `z.int()` is both a schema and a check.
  const limits: Limits = { isWhole: "format" in def };
  for (const { _zod } of def.checks ?? []) {
    const check = _zod.def as z.core.$ZodChecks["_zod"]["def"];
    if (check.check === "greater_than") limits.min = Number(check.value);
    if (check.check === "less_than") limits.max = Number(check.value);
    if (check.check === "min_length") limits.min = check.minimum;
    if (check.check === "max_length") limits.max = check.maximum;
    if (check.check === "length_equals") limits.min = limits.max = check.length;
    if (check.check === "string_format") limits.pattern = check.pattern?.source;
    if (check.check === "number_format") limits.isWhole = true;
  }
  return limits;
}

function withoutUndefined(keywords: Keywords): Keywords {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}
