import type { Controls } from "../input/controls.js";
import { element } from "../page.js";

/** Binds the HUD's buttons and menus, by element id, and their keyboard shortcuts, by `KeyboardEvent.code`. */
export class HudButtons {
  /** Called after any bound button, key or menu has done its work. */
  afterAction: (() => void) | undefined;
  private readonly controls: Controls;

  constructor(controls: Controls) {
    this.controls = controls;
  }

  bindAction(id: string, key: string | undefined, onPress: () => void): void {
    const run = (): void => {
      onPress();
      this.afterAction?.();
    };
    if (key) this.controls.onPress(key, run);
    element(id).onclick = ({ detail }) => {
      run();
      // After a mouse click (`detail` > 0), refocus the canvas, so that Space jumps and does not press the button.
      if (detail > 0) element("scene").focus();
    };
  }

  bindToggle(id: string, key: string, isOn: boolean, onToggle: (isOn: boolean) => void): void {
    element(id).ariaPressed = String(isOn);
    this.bindAction(id, key, () => {
      element(id).ariaPressed = String(element(id).ariaPressed !== "true");
      onToggle(element(id).ariaPressed === "true");
    });
  }

  bindSelect(id: string, options: readonly HTMLOptionElement[], onSelect: (value: string) => void): void {
    const select = element<HTMLSelectElement>(id);
    select.replaceChildren(...options);
    select.onchange = () => {
      onSelect(select.value);
      this.afterAction?.();
    };
  }
}
