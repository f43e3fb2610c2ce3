import type { JsonPath } from "./json-path.js";
import type { SchemaNode } from "./json-schema.js";

/** A JSON value that holds more values than this, at any depth, counts as large. No object may have more keys. */
export const MAX_VALUES = 5000;

/** One way in which a value breaks its JSON Schema. */
export interface Violation {
  readonly kind: "wrong value" | "unknown key" | "too many keys";
  readonly path: JsonPath;
  /** The wrong value or, for a problem with keys, the object that has them. */
  readonly value: unknown;
}

export function isLarge(value: unknown): boolean {
  const queue = [value];
  for (const item of queue) {
    if (typeof item !== "object" || item === null) continue;
    const children = Array.isArray(item) ? item : Object.values(item);
    if (queue.length + children.length > MAX_VALUES) return true;
    queue.push(...children);
  }
  return false;
}

/**
 * A quick check against a JSON Schema, which stops at the first violation. zod gathers every issue before it reports
 * one, which for a few megabytes of wrong items takes gigabytes, so a large value is checked here first. Only types,
 * ranges and keys are checked, so zod may still refuse a value that passes.
 */
export function findFirstViolation(value: unknown, node: SchemaNode): Violation | undefined {
  if (node.anyOf) return violationInUnion(value, node.anyOf);
  if (!isAllowed(value, node)) return { kind: "wrong value", path: [], value };
  if (node.type === "array") return violationInList(value as unknown[], node);
  return node.type === "object" ? violationInObject(value as Record<string, unknown>, node) : undefined;
}

/** If no alternative fits, reports the deepest violation, since that alternative is most likely the intended one. */
function violationInUnion(value: unknown, alternatives: readonly SchemaNode[]): Violation | undefined {
  // An unknown key ranks just below a wrong value at the same depth.
  const depthOf = ({ kind, path }: Violation): number => path.length - (kind === "unknown key" ? 0.5 : 0);
  let deepest: Violation | undefined;
  for (const alternative of alternatives) {
    const violation = findFirstViolation(value, alternative);
    if (!violation) return undefined;
    if (!deepest || depthOf(violation) > depthOf(deepest)) deepest = violation;
  }
  return deepest;
}

function violationInList(list: readonly unknown[], { prefixItems, items }: SchemaNode): Violation | undefined {
  if (!prefixItems && !items?.type && !items?.anyOf) return undefined;
  for (let index = 0; index < list.length; index++) {
    const violation = findFirstViolation(list[index], prefixItems?.[index] ?? items ?? {});
    if (violation) return prependToPath(index, violation);
  }
  return undefined;
}

function violationInObject(object: Record<string, unknown>, node: SchemaNode): Violation | undefined {
  const { properties = {}, additionalProperties = {}, required = [] } = node;
  const keys = Object.keys(object);
  if (keys.length > MAX_VALUES) return { kind: "too many keys", path: [], value: object };
  for (const key of keys) {
    const child = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!child) return { kind: "unknown key", path: [key], value: object };
    const violation = object[key] === undefined ? undefined : findFirstViolation(object[key], child);
    if (violation) return prependToPath(key, violation);
  }
  const missing = required.find((key) => object[key] === undefined);
  return missing === undefined ? undefined : { kind: "wrong value", path: [missing], value: undefined };
}

function prependToPath(key: string | number, violation: Violation): Violation {
  return { ...violation, path: [key, ...violation.path] };
}

/** Checks the value's own type, range and length, but not its items or properties. */
function isAllowed(value: unknown, node: SchemaNode): boolean {
  if (node.enum) return node.enum.includes(value);
  if (node.const !== undefined) return value === node.const;
  switch (node.type) {
    case "boolean":
      return typeof value === "boolean";
    case "string":
      return typeof value === "string" && value.length >= (node.minLength ?? 0);
    case "integer":
      return Number.isInteger(value) && isBetween(value as number, node.minimum, node.maximum);
    case "number":
      return Number.isFinite(value) && isBetween(value as number, node.minimum, node.maximum);
    case "array": {
      const length = node.prefixItems?.length;
      return Array.isArray(value) && isBetween(value.length, node.minItems ?? length, node.maxItems ?? length);
    }
    case "object":
      return typeof value === "object" && value !== null && !Array.isArray(value);
    default:
      return true;
  }
}

function isBetween(value: number, min = -Infinity, max = Infinity): boolean {
  return value >= min && value <= max;
}
