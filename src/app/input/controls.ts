import type { InputDevice, InputListener, MoveInput } from "./device.js";
import { listenToGamepad } from "./gamepad/gamepad.js";
import { listenToKeyboardAndMouse } from "./keyboard.js";
import { listenToTouch } from "./touch.js";

/** Merges keyboard, mouse, touch and gamepad input into one state, which is polled once in each frame. */
export class Controls implements MoveInput, InputListener {
  forward = 0;
  right = 0;
  up = 0;
  sprint = false;
  /** Radians of look input, to the right and down, since the last frame. */
  readonly look = { right: 0, down: 0 };
  private readonly devices: readonly InputDevice[];
  private readonly actions = new Map<string, () => void>();

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    this.devices = [
      listenToKeyboardAndMouse(canvas, this, signal),
      listenToTouch(canvas, this, signal),
      listenToGamepad(this),
    ];
  }

  /** Binds an action to a `KeyboardEvent.code`. Gamepad buttons send the code of the key that does the same. */
  onPress(code: string, action: () => void): void {
    this.actions.set(code, action);
  }

  press(code: string): void {
    this.actions.get(code)?.();
  }

  beginFrame(seconds: number): void {
    const inputs = this.devices.map((device) => device(seconds));
    for (const axis of ["forward", "right", "up"] as const)
      this[axis] = Math.max(
        -1,
        Math.min(
          1,
          inputs.reduce((sum, input) => sum + input[axis], 0),
        ),
      );
    this.sprint = inputs.some(({ sprint }) => sprint);
  }

  endFrame(): void {
    this.look.right = 0;
    this.look.down = 0;
  }
}
