import type { JsonPath } from "../level-text.js";

/** The subset of JSON Schema that the level's schema uses. */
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

/** Ties a form field to a setting: its label, its path in the level's JSON, and how to write a value there. */
export interface FieldBinding {
  readonly name: string;
  readonly path: JsonPath;
  /** Writing undefined removes the key, which restores the default. */
  write(path: JsonPath, value: unknown): void;
}

/** The controls for one setting, or for a group of them. */
export interface Field {
  readonly element: HTMLElement;
  /** Displays a value. `problems` are the lines of the level's error message, each starting with a setting's path. */
  show(value: unknown, problems: readonly string[]): void;
}

/** A path as error messages write it, such as `forest.trees[2].x`. */
export function formatPath(path: JsonPath): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);
}

/** The binding of a property or a list item. Its label is the key in words, or the item's number. */
export function childBinding(binding: FieldBinding, key: string | number): FieldBinding {
  const name = typeof key === "number" ? `${key + 1}` : key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return { ...binding, name, path: [...binding.path, key] };
}

/** The simplest value that a schema describes, as the starting point for a new item. */
export function initialValue(schema: Schema): unknown {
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
  if (anyOf) return initialValue(anyOf[0]);
  if (schema.type === "object") return Object.fromEntries(required.map((key) => [key, initialValue(properties[key])]));
  if (schema.type === "array") return (prefixItems ?? Array(minItems).fill(items)).map(initialValue);
  if (schema.type === "string") return schema.pattern ? "#808080" : "";
  // A coordinate starts at 0, and a size in metres at 20, which is large enough to see.
  return schema.type === "boolean"
    ? false
    : Math.min(maximum, Math.max(minimum, minimum >= 0 && schema.unit === "m" ? 20 : 0));
}
