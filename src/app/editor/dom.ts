type Tags = HTMLElementTagNameMap;
export type Child = Node | string;

/** Makes an element. Its children are nodes or plain text, so nothing from a level can become markup. */
export function make<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: Child[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(text: string, onclick: () => void, title = ""): HTMLButtonElement {
  return make("button", { type: "button", onclick, title }, text);
}

export function row(...children: Child[]): HTMLElement {
  return make("div", { className: "row" }, ...children);
}

export function labelled(text: string, control: HTMLElement): HTMLLabelElement {
  return make("label", {}, make("span", {}, text), control);
}

export function note(text = ""): HTMLElement {
  return make("p", { className: "note" }, text);
}

export function select(names: readonly string[], onchange?: () => void): HTMLSelectElement {
  const made = make("select", { onchange });
  offer(made, names);
  return made;
}

/** Changes what a list offers, and keeps its choice if it can. */
export function offer(list: HTMLSelectElement, names: readonly string[]): void {
  if (names.length === list.length && names.every((name, at) => list.options[at].value === name)) return;
  const { value } = list;
  list.replaceChildren(...names.map((name) => new Option(name, name, false, name === value)));
}

export function numberInput(value: number, min: number, max: number, onchange?: () => void): HTMLInputElement {
  return make("input", {
    type: "number",
    step: "any",
    min: String(min),
    max: String(max),
    value: String(value),
    onchange,
  });
}

/** What a number field holds, kept within its range. */
export function numberIn({ valueAsNumber, min, max }: HTMLInputElement): number {
  return Math.min(Number(max), Math.max(Number(min), valueAsNumber || 0));
}

/** Buttons of which one is pressed. */
export function chooser(names: readonly string[], choose: (name: string) => void): HTMLElement {
  const buttons = names.map((name) =>
    button(name, () => {
      for (const each of buttons) each.ariaPressed = String(each.textContent === name);
      choose(name);
    }),
  );
  for (const each of buttons) each.ariaPressed = String(each === buttons[0]);
  return row(...buttons);
}
