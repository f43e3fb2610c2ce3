import { applyEdits, modify, type ParseError, parse } from "jsonc-parser";

// A level is edited as text, so that its author's comments, order and layout survive.

export type JsonPath = readonly (string | number)[];

const LAYOUT = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
/** Stands in for a value while the text round it is laid out. */
const MARK = "\u0000value\u0000";

/** What the text says, or undefined if it is not a JSON object. */
export function readText(text: string): Record<string, unknown> | undefined {
  const errors: ParseError[] = [];
  try {
    const value = parse(text, errors, { allowTrailingComma: true });
    return errors.length === 0 && value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}

export function valueAt(value: unknown, path: JsonPath): unknown {
  const inside = (owner: unknown, key: string | number): unknown =>
    typeof owner === "object" && owner !== null && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
  return path.reduce(inside, value);
}

/** Sets a value, or takes it out if it is undefined. An index of −1 adds to the end of a list. */
export function withValue(text: string, path: JsonPath, value: unknown): string {
  if (value === undefined)
    return valueAt(readText(text), path) === undefined
      ? text
      : applyEdits(text, modify(text, [...path], undefined, LAYOUT));
  const marked = applyEdits(text, modify(text, [...path], MARK, LAYOUT));
  return marked.replace(JSON.stringify(MARK), () => onOneLine(value));
}

export function onOneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n */g, "")
    .replace(/\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}
