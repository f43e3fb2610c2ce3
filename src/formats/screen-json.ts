import type { JsonPath } from "./json-path.js";
import type { SchemaNode } from "./json-schema.js";

/** A value with more parts than this is large. No one object may have more. */
export const MAX_PARTS = 5000;

export interface Fault {
  readonly kind: "wrong value" | "unknown key" | "too many keys";
  readonly path: JsonPath;
  /** For an unknown key, the object that has it. */
  readonly value: unknown;
}

export function isLarge(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const children = Array.isArray(part) ? part : Object.values(part);
    if (parts.length + children.length > MAX_PARTS) return true;
    parts.push(...children);
  }
  return false;
}

/**
 * The first plain fault of a value. zod gathers every fault before it reports one, which for a few megabytes of
 * wrong items takes gigabytes, so a large value is screened here first. What passes may still be refused by zod.
 */
export function firstFault(value: unknown, node: SchemaNode): Fault | undefined {
  if (node.anyOf) return faultInUnion(value, node.anyOf);
  if (!isAllowed(value, node)) return { kind: "wrong value", path: [], value };
  if (node.type === "array") return faultInList(value as unknown[], node);
  return node.type === "object" ? faultInObject(value as Record<string, unknown>, node) : undefined;
}

/** The choice that got furthest is the one that was meant. */
function faultInUnion(value: unknown, choices: readonly SchemaNode[]): Fault | undefined {
  const progress = ({ kind, path }: Fault): number => path.length - (kind === "unknown key" ? 0.5 : 0);
  let furthest: Fault | undefined;
  for (const choice of choices) {
    const fault = firstFault(value, choice);
    if (!fault) return undefined;
    if (!furthest || progress(fault) > progress(furthest)) furthest = fault;
  }
  return furthest;
}

function faultInList(list: readonly unknown[], { prefixItems, items }: SchemaNode): Fault | undefined {
  if (!prefixItems && !items?.type && !items?.anyOf) return undefined;
  for (let index = 0; index < list.length; index++) {
    const fault = firstFault(list[index], prefixItems?.[index] ?? items ?? {});
    if (fault) return within(index, fault);
  }
  return undefined;
}

function faultInObject(object: Record<string, unknown>, node: SchemaNode): Fault | undefined {
  const { properties = {}, additionalProperties = {}, required = [] } = node;
  const keys = Object.keys(object);
  if (keys.length > MAX_PARTS) return { kind: "too many keys", path: [], value: object };
  for (const key of keys) {
    const child = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!child) return { kind: "unknown key", path: [key], value: object };
    const fault = object[key] === undefined ? undefined : firstFault(object[key], child);
    if (fault) return within(key, fault);
  }
  const missing = required.find((key) => object[key] === undefined);
  return missing === undefined ? undefined : { kind: "wrong value", path: [missing], value: undefined };
}

function within(step: string | number, fault: Fault): Fault {
  return { ...fault, path: [step, ...fault.path] };
}

/** Of the value itself, and not of what it holds. */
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
