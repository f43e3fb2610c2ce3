type Tags = HTMLElementTagNameMap;
export type Child = Node | string;

/** Children are nodes or plain text, so nothing from a level can be parsed as HTML. */
export function createElement<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: Child[]
): Tags[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function button(text: string, onclick: () => void, title = ""): HTMLButtonElement {
  return createElement("button", { type: "button", onclick, title }, text);
}

export function row(...children: Child[]): HTMLElement {
  return createElement("div", { className: "row" }, ...children);
}

export function labelled(text: string, control: HTMLElement): HTMLLabelElement {
  return createElement("label", {}, createElement("span", {}, text), control);
}

/** A paragraph of small, grey help text. */
export function note(text = ""): HTMLElement {
  return createElement("p", { className: "note" }, text);
}

export function select(names: readonly string[], onchange?: () => void): HTMLSelectElement {
  const created = createElement("select", { onchange });
  setOptions(created, names);
  return created;
}

/** Replaces a drop-down list's options, and keeps its selection if that is still among them. */
export function setOptions(list: HTMLSelectElement, names: readonly string[]): void {
  if (names.length === list.length && names.every((name, index) => list.options[index].value === name)) return;
  const { value } = list;
  list.replaceChildren(...names.map((name) => new Option(name, name, false, name === value)));
}

export function numberInput(value: number, min: number, max: number, onchange?: () => void): HTMLInputElement {
  return createElement("input", {
    type: "number",
    step: "any",
    min: String(min),
    max: String(max),
    value: String(value),
    onchange,
  });
}

/** A number field's value, clamped to its range. */
export function readNumber({ valueAsNumber, min, max }: HTMLInputElement): number {
  return Math.min(Number(max), Math.max(Number(min), valueAsNumber || 0));
}

/** A row of buttons of which exactly one is pressed, at first the first. */
export function radioButtons(names: readonly string[], onChoose: (name: string) => void): HTMLElement {
  const buttons = names.map((name) =>
    button(name, () => {
      for (const each of buttons) each.ariaPressed = String(each.textContent === name);
      onChoose(name);
    }),
  );
  for (const each of buttons) each.ariaPressed = String(each === buttons[0]);
  return row(...buttons);
}
