import { parse } from "jsonc-parser";
import { createElement, labelled, select } from "../dom.js";
import { toOneLineJson } from "../level-text.js";
import { type Field, type FieldBinding, formatPath, type Schema } from "./field.js";

interface Control {
  readonly input: HTMLInputElement | HTMLSelectElement;
  read(): unknown;
  show(value: unknown): void;
}

/** One labelled control for a setting. Left blank, it stands for the default, which it shows in grey. */
export function createInput(schema: Schema, { name, path, write }: FieldBinding): Field {
  const { input, read, show } = controlFor(schema);
  const [key, problem] = [formatPath(path), createElement("p", { className: "problem" })];
  Object.assign(input, { name: key, onchange: () => write(path, read()) });
  const description = schema.description ?? schema.anyOf?.[0].description ?? "";
  const label = labelled(schema.unit ? `${name} (${schema.unit})` : name, input);
  input.ariaDescription = description.replaceAll("`", "");
  return {
    element: createElement("div", {}, label, problem),
    // Each of `problems` is a line of the level's error message, which starts with a setting's path.
    show(value, problems): void {
      show(value);
      const ownProblems = problems.filter((line) => line.startsWith(key) && /^[ :[.]/.test(line.slice(key.length)));
      problem.textContent = ownProblems.map((line) => line.slice(line.indexOf(": ") + 2)).join("\n");
      input.ariaInvalid = String(ownProblems.length > 0);
    },
  };
}

function controlFor(schema: Schema): Control {
  const choices =
    schema.type === "boolean"
      ? [true, false]
      : (schema.enum ?? (schema.const === undefined ? undefined : [schema.const]));
  if (!choices)
    return schema.type === "number" || schema.type === "integer" ? numberControl(schema) : textControl(schema);
  const input = select([schema.default === undefined ? "" : `${schema.default} (default)`, ...choices.map(String)]);
  return {
    input,
    read: () => choices[input.selectedIndex - 1],
    show: (value) => Object.assign(input, { selectedIndex: choices.indexOf(value) + 1 }),
  };
}

function numberControl({ type, minimum, maximum, default: defaultValue = "" }: Schema): Control {
  const range = { min: String(minimum), max: String(maximum), step: type === "integer" ? "1" : "any" };
  const input = createElement("input", { type: "number", placeholder: String(defaultValue), ...range });
  return {
    input,
    read: () => (input.value === "" ? undefined : input.valueAsNumber),
    show: createValueWriter(input, String),
  };
}

/**
 * A text field, which takes JSON if the setting is not only a string. Input that is not JSON is passed on as a string,
 * for the level's validation to judge.
 */
function textControl(schema: Schema): Control {
  const isText = schema.type === "string";
  const format = (value: unknown): string => (typeof value === "string" ? value : toOneLineJson(value));
  const input = createElement("input", { type: "text", spellcheck: false, placeholder: format(schema.default ?? "") });
  const read = (): unknown => {
    if (isText || !/^\s*[-\d[{]/.test(input.value)) return input.value || undefined;
    const errors: never[] = [];
    const value = parse(input.value, errors, { allowTrailingComma: true });
    return errors.length === 0 ? value : input.value;
  };
  return { input, read, show: createValueWriter(input, format) };
}

/** Writes to the input only when its setting has changed, so that typing survives a change to another setting. */
function createValueWriter(input: HTMLInputElement, format: (value: unknown) => string): Control["show"] {
  let shown = "";
  return (value) => {
    const text = value === undefined ? "" : format(value);
    if (text !== shown) input.value = text;
    shown = text;
  };
}
