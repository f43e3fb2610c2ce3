import type { InputDevice, InputListener } from "./device.js";
import { lockPointerOnClick } from "./pointer-lock.js";

const RADIANS_PER_PIXEL = 0.0024;

/** Keys are identified by their physical position, so WASD works on any keyboard layout. */
export function listenToKeyboardAndMouse(
  canvas: HTMLCanvasElement,
  listener: InputListener,
  signal: AbortSignal,
): InputDevice {
  const held = new Set<string>();
  /** Keys that went down since the last frame. A tap shorter than a frame still counts for one. */
  const tapped = new Set<string>();

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const targetMatches = (selector: string): boolean =>
      event.target instanceof Element && event.target.matches(selector);
    // Leave a focused form control the keys that operate it.
    if (targetMatches("select, textarea, input:not([type=range])")) return;
    if (targetMatches("button, input, summary") && /^(Space|Arrow)/.test(event.code)) return;
    held.add(event.code);
    tapped.add(event.code);
    if (!event.repeat) listener.press(event.code);
  }

  function onPointerMove({ pointerType, buttons, movementX, movementY }: PointerEvent): void {
    // Without pointer lock, the mouse looks round only while a button is held.
    if (pointerType === "touch" || (document.pointerLockElement !== canvas && buttons === 0)) return;
    listener.look.right += movementX * RADIANS_PER_PIXEL;
    listener.look.down += movementY * RADIANS_PER_PIXEL;
  }

  addEventListener("keydown", onKeyDown, { signal });
  addEventListener("keyup", ({ code }) => held.delete(code), { signal });
  addEventListener("blur", () => held.clear(), { signal });
  lockPointerOnClick(canvas, signal);
  canvas.addEventListener("pointermove", onPointerMove, { signal });

  const anyDown = (...codes: string[]): number => Number(codes.some((code) => held.has(code) || tapped.has(code)));
  return () => {
    const input = {
      forward: anyDown("KeyW", "ArrowUp") - anyDown("KeyS", "ArrowDown"),
      right: anyDown("KeyD", "ArrowRight") - anyDown("KeyA", "ArrowLeft"),
      up: anyDown("Space") - anyDown("KeyC"),
      sprint: anyDown("ShiftLeft", "ShiftRight") > 0,
    };
    tapped.clear();
    return input;
  };
}
