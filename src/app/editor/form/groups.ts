import { button, createElement, labelled, note, row, select } from "../dom.js";
import { valueAt } from "../level-text.js";
import { childBinding, type Field, type FieldBinding, formatPath, initialValue, type Schema } from "./field.js";
import { createInput } from "./inputs.js";

/** A list shows only its last items, up to this many. The level's text has them all. */
const MAX_SHOWN_ITEMS = 100;

/** Builds the form controls for any part of the level's JSON Schema. */
function createField(schema: Schema, binding: FieldBinding): Field {
  const { properties, items, anyOf } = schema;
  if (properties) return createCollapsible(schema, binding, () => createGroup(schema, binding));
  if (anyOf?.some(isGroup)) return createCollapsible(schema, binding, () => createUnion(anyOf, binding));
  if (items && (items.anyOf ?? [items]).some(isGroup))
    return createCollapsible(schema, binding, () => createList(schema, items, binding));
  return createInput(schema, binding);
}

/** A field for each property of an object. */
export function createGroup({ properties = {} }: Schema, binding: FieldBinding): Field {
  const keys = Object.keys(properties).filter((key) => key !== "$schema" && properties[key].const === undefined);
  const fields = keys.map((key) => createField(properties[key], childBinding(binding, key)));
  return {
    element: createElement("div", {}, ...fields.map(({ element }) => element)),
    show(value, problems): void {
      for (const [index, field] of fields.entries()) field.show(valueAt(value, [keys[index]]), problems);
    },
  };
}

function isGroup({ properties }: Schema): boolean {
  return properties !== undefined;
}

/** A section that expands. Its controls are created on first opening, since the whole schema has thousands. */
function createCollapsible(
  { description = "", default: defaultValue }: Schema,
  { name, path, write }: FieldBinding,
  create: () => Field,
): Field {
  const summary = createElement("summary", {}, name);
  const reset = button(typeof path.at(-1) === "number" ? "Delete" : "Reset", () => write(path, undefined));
  const element = createElement("details", {}, summary, row(note(description.replaceAll("`", "")), reset));
  let inner: Field | undefined;
  let latest: Parameters<Field["show"]> = [undefined, []];
  const show: Field["show"] = (value, problems) => {
    latest = [value, problems];
    const list = value ?? defaultValue;
    summary.textContent = Array.isArray(list) && list.length > 0 ? `${name} (${list.length})` : name;
    summary.className = problems.some((line) => line.startsWith(formatPath(path)))
      ? "problem"
      : value === undefined
        ? ""
        : "changed";
    reset.hidden = value === undefined;
    if (!element.open) return;
    inner ??= create();
    if (!inner.element.isConnected) element.append(inner.element);
    inner.show(value, problems);
  };
  element.ontoggle = () => show(...latest);
  return { element, show };
}

function createList(schema: Schema, item: Schema, { write, ...rest }: FieldBinding): Field {
  const defaultValue = (schema.default ?? []) as unknown[];
  let isDefault = true;
  // A default list has to be written into the level before one of its items can change.
  const writeInList: FieldBinding["write"] = (path, value) => {
    if (isDefault && defaultValue.length > 0) write(rest.path, defaultValue);
    write(path, value);
  };
  const binding = { ...rest, write: writeInList };
  const fields = new Map<number, Field>();
  const items = createElement("div");
  // An index of −1 appends.
  const add = button("Add", () => writeInList([...binding.path, -1], initialValue(item)));
  return {
    element: createElement("div", {}, items, add),
    show(value, problems): void {
      isDefault = !Array.isArray(value);
      const list = Array.isArray(value) ? value : defaultValue;
      const shown = [...list.keys()].slice(-MAX_SHOWN_ITEMS).map((index) => {
        const field = fields.get(index) ?? createField(item, childBinding(binding, index));
        fields.set(index, field);
        field.show(list[index], problems);
        return field.element;
      });
      if (shown.length !== items.children.length || shown[0] !== items.firstChild) items.replaceChildren(...shown);
    },
  };
}

/** A setting with several variants (`anyOf`), such as a circle or a polygon: a drop-down, and the variant's fields. */
function createUnion(variants: readonly Schema[], binding: FieldBinding): Field {
  const variantSelect = select(variants.map(variantName), () =>
    binding.write(binding.path, initialValue(variants[variantSelect.selectedIndex])),
  );
  const fields = variants.map((each) =>
    isGroup(each) ? createGroup(each, binding) : createInput(each, { ...binding, name: "name" }),
  );
  return {
    element: createElement("div", {}, labelled("kind", variantSelect), ...fields.map(({ element }) => element)),
    show(value, problems): void {
      const scores = variants.map((each) => matchScore(each, value));
      variantSelect.selectedIndex = value === undefined ? -1 : scores.indexOf(Math.max(...scores));
      for (const [index, field] of fields.entries()) field.element.hidden = index !== variantSelect.selectedIndex;
      fields[variantSelect.selectedIndex]?.show(value, problems);
    },
  };
}

function variantName({ properties, required = [] }: Schema): string {
  const first = Object.values(properties ?? {})[0];
  if (!first) return "a name or a file";
  return String(first.const ?? first.enum?.join(" or ") ?? (required.join(", ") || "its own"));
}

/** How well a value matches a variant: by the keys that they share, and above all by its discriminator. */
function matchScore({ properties }: Schema, value: unknown): number {
  if (!properties || typeof value !== "object") return !properties && typeof value !== "object" ? Infinity : -1;
  return Object.entries(properties).reduce((sum, [key, { const: constant, enum: choices = [constant] }]) => {
    const actual = valueAt(value, [key]);
    return sum + (actual === undefined ? 0 : choices.includes(actual) ? 100 : 1);
  }, 0);
}
