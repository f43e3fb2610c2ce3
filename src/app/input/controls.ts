import type { Device, Listener, Wish } from "./device.js";
import { listenToGamepad } from "./gamepad.js";
import { listenToKeyboard } from "./keyboard.js";
import { listenToTouch } from "./touch.js";

/** Keyboard and mouse, touch and gamepad, as one. */
export class Controls implements Wish, Listener {
  forward = 0;
  right = 0;
  up = 0;
  sprint = false;
  /** Radians that the head has turned to the right and down since the last frame. */
  readonly look = { right: 0, down: 0 };
  private readonly devices: readonly Device[];
  private readonly actions = new Map<string, () => void>();

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    this.devices = [listenToKeyboard(canvas, this, signal), listenToTouch(canvas, this, signal), listenToGamepad(this)];
  }

  onPress(code: string, action: () => void): void {
    this.actions.set(code, action);
  }

  press(code: string): void {
    this.actions.get(code)?.();
  }

  beginFrame(seconds: number): void {
    const wishes = this.devices.map((device) => device(seconds));
    for (const axis of ["forward", "right", "up"] as const)
      this[axis] = Math.max(
        -1,
        Math.min(
          1,
          wishes.reduce((sum, wish) => sum + wish[axis], 0),
        ),
      );
    this.sprint = wishes.some(({ sprint }) => sprint);
  }

  endFrame(): void {
    this.look.right = 0;
    this.look.down = 0;
  }
}
