import type { JsonPath } from "../level-text.js";

/** The parts of JSON Schema that the level's has. */
export interface Schema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly unit?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly pattern?: string;
  readonly minItems?: number;
  readonly items?: Schema | false;
  readonly prefixItems?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
}

/** Where a setting is, and how to change it. */
export interface Place {
  readonly name: string;
  readonly path: JsonPath;
  /** Undefined takes the key out, which leaves the default. */
  write(path: JsonPath, value: unknown): void;
}

/** The controls for one setting, or for a group of them. */
export interface Field {
  readonly element: HTMLElement;
  /** `problems` are the lines of the level's error. */
  show(value: unknown, problems: readonly string[]): void;
}

/** As errors write it: `forest.trees[2].x`. */
export function nameOfPath(path: JsonPath): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);
}

export function within(place: Place, key: string | number): Place {
  const name = typeof key === "number" ? `${key + 1}` : key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return { ...place, name, path: [...place.path, key] };
}

/** The least that the schema asks for, as a start for a new item. */
export function sampleOf(schema: Schema): unknown {
  const {
    anyOf,
    properties = {},
    required = [],
    prefixItems,
    items,
    minItems = 0,
    minimum = 0,
    maximum = Infinity,
  } = schema;
  const given = schema.const ?? schema.default ?? schema.enum?.[0];
  if (given !== undefined) return given;
  if (anyOf) return sampleOf(anyOf[0]);
  if (schema.type === "object") return Object.fromEntries(required.map((key) => [key, sampleOf(properties[key])]));
  if (schema.type === "array") return (prefixItems ?? Array(minItems).fill(items)).map(sampleOf);
  if (schema.type === "string") return schema.pattern ? "#808080" : "";
  // A place starts at the origin, and a size at something that can be seen.
  return schema.type === "boolean"
    ? false
    : Math.min(maximum, Math.max(minimum, minimum >= 0 && schema.unit === "m" ? 20 : 0));
}
