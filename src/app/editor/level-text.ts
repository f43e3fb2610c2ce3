import { applyEdits, modify, type ParseError, parse } from "jsonc-parser";

// A level is edited as text, so that its author's comments, order and layout survive.

export type JsonPath = readonly (string | number)[];

const FORMATTING = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
/** Stands in for a value while the text round it is formatted, so that the value itself can stay on one line. */
const PLACEHOLDER = "\u0000value\u0000";

/** Parses JSON that may have comments and trailing commas. Returns undefined unless it is a valid object. */
export function parseJsonObject(text: string): Record<string, unknown> | undefined {
  const errors: ParseError[] = [];
  try {
    const value = parse(text, errors, { allowTrailingComma: true });
    return errors.length === 0 && value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}

export function valueAt(value: unknown, path: JsonPath): unknown {
  const child = (owner: unknown, key: string | number): unknown =>
    typeof owner === "object" && owner !== null && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
  return path.reduce(child, value);
}

/** Returns the text with a value set, or removed if it is undefined. An index of −1 appends to a list. */
export function withValue(text: string, path: JsonPath, value: unknown): string {
  if (value === undefined)
    return valueAt(parseJsonObject(text), path) === undefined
      ? text
      : applyEdits(text, modify(text, [...path], undefined, FORMATTING));
  const marked = applyEdits(text, modify(text, [...path], PLACEHOLDER, FORMATTING));
  return marked.replace(JSON.stringify(PLACEHOLDER), () => toOneLineJson(value));
}

export function toOneLineJson(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n */g, "")
    .replace(/\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}
