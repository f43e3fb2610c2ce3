import { parse } from "jsonc-parser";
import { labelled, make, select } from "../dom.js";
import { onOneLine } from "../level-text.js";
import { type Field, nameOfPath, type Place, type Schema } from "./field.js";

interface Control {
  readonly input: HTMLInputElement | HTMLSelectElement;
  read(): unknown;
  show(value: unknown): void;
}

/** One labelled control. Left blank, it stands for the default, which it shows in grey. */
export function createInput(schema: Schema, { name, path, write }: Place): Field {
  const { input, read, show } = controlFor(schema);
  const [key, problem] = [nameOfPath(path), make("p", { className: "problem" })];
  Object.assign(input, { name: key, onchange: () => write(path, read()) });
  const description = schema.description ?? schema.anyOf?.[0].description ?? "";
  const label = labelled(schema.unit ? `${name} (${schema.unit})` : name, input);
  input.ariaDescription = description.replaceAll("`", "");
  return {
    element: make("div", {}, label, problem),
    show(value, problems): void {
      show(value);
      const own = problems.filter((line) => line.startsWith(key) && /^[ :[.]/.test(line.slice(key.length)));
      problem.textContent = own.map((line) => line.slice(line.indexOf(": ") + 2)).join("\n");
      input.ariaInvalid = String(own.length > 0);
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

function numberControl({ type, minimum, maximum, default: usual = "" }: Schema): Control {
  const range = { min: String(minimum), max: String(maximum), step: type === "integer" ? "1" : "any" };
  const input = make("input", { type: "number", placeholder: String(usual), ...range });
  return { input, read: () => (input.value === "" ? undefined : input.valueAsNumber), show: showAs(input, String) };
}

/** Text or, where the setting may be something else, JSON. What is not JSON is taken as text, and the level says if it is wrong. */
function textControl(schema: Schema): Control {
  const isText = schema.type === "string";
  const format = (value: unknown): string => (typeof value === "string" ? value : onOneLine(value));
  const input = make("input", { type: "text", spellcheck: false, placeholder: format(schema.default ?? "") });
  const read = (): unknown => {
    if (isText || !/^\s*[-\d[{]/.test(input.value)) return input.value || undefined;
    const errors: never[] = [];
    const value = parse(input.value, errors, { allowTrailingComma: true });
    return errors.length === 0 ? value : input.value;
  };
  return { input, read, show: showAs(input, format) };
}

/** It is written only when the setting has changed, so that what is being typed survives a change to something else. */
function showAs(input: HTMLInputElement, format: (value: unknown) => string): Control["show"] {
  let shown = "";
  return (value) => {
    const text = value === undefined ? "" : format(value);
    if (text !== shown) input.value = text;
    shown = text;
  };
}
