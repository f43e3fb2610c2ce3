import { button, labelled, make, note, row, select } from "../dom.js";
import { valueAt } from "../level-text.js";
import { type Field, nameOfPath, type Place, type Schema, sampleOf, within } from "./field.js";
import { createInput } from "./inputs.js";

/** A list shows only its last so many items. The level's text has them all. */
const MOST_ITEMS = 100;

function createField(schema: Schema, place: Place): Field {
  const { properties, items, anyOf } = schema;
  if (properties) return fold(schema, place, () => createGroup(schema, place));
  if (anyOf?.some(isGroup)) return fold(schema, place, () => createChoice(anyOf, place));
  if (items && (items.anyOf ?? [items]).some(isGroup))
    return fold(schema, place, () => createList(schema, items, place));
  return createInput(schema, place);
}

export function createGroup({ properties = {} }: Schema, place: Place): Field {
  const keys = Object.keys(properties).filter((key) => key !== "$schema" && properties[key].const === undefined);
  const fields = keys.map((key) => createField(properties[key], within(place, key)));
  return {
    element: make("div", {}, ...fields.map(({ element }) => element)),
    show(value, problems): void {
      for (const [at, field] of fields.entries()) field.show(valueAt(value, [keys[at]]), problems);
    },
  };
}

function isGroup({ properties }: Schema): boolean {
  return properties !== undefined;
}

/** A heading that opens. Its controls are made when it first does, since the whole schema has thousands. */
function fold({ description = "", default: usual }: Schema, { name, path, write }: Place, create: () => Field): Field {
  const summary = make("summary", {}, name);
  const reset = button(typeof path.at(-1) === "number" ? "Delete" : "Reset", () => write(path, undefined));
  const element = make("details", {}, summary, row(note(description.replaceAll("`", "")), reset));
  let inner: Field | undefined;
  let latest: Parameters<Field["show"]> = [undefined, []];
  const show: Field["show"] = (value, problems) => {
    latest = [value, problems];
    const list = value ?? usual;
    summary.textContent = Array.isArray(list) && list.length > 0 ? `${name} (${list.length})` : name;
    summary.className = problems.some((line) => line.startsWith(nameOfPath(path)))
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

function createList(schema: Schema, item: Schema, { write, ...rest }: Place): Field {
  const usual = (schema.default ?? []) as unknown[];
  let isUsual = true;
  // A default list has to be written out before one of its items can change.
  const writeInList: Place["write"] = (path, value) => {
    if (isUsual && usual.length > 0) write(rest.path, usual);
    write(path, value);
  };
  const place = { ...rest, write: writeInList };
  const fields = new Map<number, Field>();
  const items = make("div");
  const add = button("Add", () => writeInList([...place.path, -1], sampleOf(item)));
  return {
    element: make("div", {}, items, add),
    show(value, problems): void {
      isUsual = !Array.isArray(value);
      const list = Array.isArray(value) ? value : usual;
      const shown = [...list.keys()].slice(-MOST_ITEMS).map((index) => {
        const field = fields.get(index) ?? createField(item, within(place, index));
        fields.set(index, field);
        field.show(list[index], problems);
        return field.element;
      });
      if (shown.length !== items.children.length || shown[0] !== items.firstChild) items.replaceChildren(...shown);
    },
  };
}

/** A setting that can be one of several kinds of thing, such as a circle or a polygon. */
function createChoice(kinds: readonly Schema[], place: Place): Field {
  const kind = select(kinds.map(nameOfKind), () => place.write(place.path, sampleOf(kinds[kind.selectedIndex])));
  const fields = kinds.map((each) =>
    isGroup(each) ? createGroup(each, place) : createInput(each, { ...place, name: "name" }),
  );
  return {
    element: make("div", {}, labelled("kind", kind), ...fields.map(({ element }) => element)),
    show(value, problems): void {
      const fits = kinds.map((each) => fitOf(each, value));
      kind.selectedIndex = value === undefined ? -1 : fits.indexOf(Math.max(...fits));
      for (const [at, field] of fields.entries()) field.element.hidden = at !== kind.selectedIndex;
      fields[kind.selectedIndex]?.show(value, problems);
    },
  };
}

function nameOfKind({ properties, required = [] }: Schema): string {
  const first = Object.values(properties ?? {})[0];
  if (!first) return "a name or a file";
  return String(first.const ?? first.enum?.join(" or ") ?? (required.join(", ") || "its own"));
}

/** How well a value matches a kind: by the keys that it has, and above all by a key that names the kind. */
function fitOf({ properties }: Schema, value: unknown): number {
  if (!properties || typeof value !== "object") return !properties && typeof value !== "object" ? Infinity : -1;
  return Object.entries(properties).reduce((sum, [key, { const: only, enum: choices = [only] }]) => {
    const own = valueAt(value, [key]);
    return sum + (own === undefined ? 0 : choices.includes(own) ? 100 : 1);
  }, 0);
}
