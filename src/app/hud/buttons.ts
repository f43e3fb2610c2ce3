import type { Controls } from "../input/controls.js";
import { element } from "../page.js";

/** Ties each button of the page, and its key, to what it does. */
export class Buttons {
  afterEach: (() => void) | undefined;
  private readonly controls: Controls;

  constructor(controls: Controls) {
    this.controls = controls;
  }

  action(id: string, key: string | undefined, act: () => void): void {
    const run = (): void => {
      act();
      this.afterEach?.();
    };
    if (key) this.controls.onPress(key, run);
    element(id).onclick = ({ detail }) => {
      run();
      // After a click with the mouse, Space should jump and not press the button again.
      if (detail > 0) element("scene").focus();
    };
  }

  toggle(id: string, key: string, isOn: boolean, set: (isOn: boolean) => void): void {
    element(id).ariaPressed = String(isOn);
    this.action(id, key, () => {
      element(id).ariaPressed = String(element(id).ariaPressed !== "true");
      set(element(id).ariaPressed === "true");
    });
  }

  choice(id: string, options: readonly HTMLOptionElement[], choose: (value: string) => void): void {
    const select = element<HTMLSelectElement>(id);
    select.replaceChildren(...options);
    select.onchange = () => {
      choose(select.value);
      this.afterEach?.();
    };
  }
}
