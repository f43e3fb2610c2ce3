import type { Device, Listener } from "./device.js";

const RADIANS_PER_PIXEL = 0.0024;

/** Keyboard and mouse. Keys go by their place on the keyboard, so WASD works on any layout. */
export function listenToKeyboard(canvas: HTMLCanvasElement, listener: Listener, signal: AbortSignal): Device {
  const held = new Set<string>();
  /** Keys that went down since the last frame. A tap shorter than a frame still counts for one. */
  const tapped = new Set<string>();

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isOn = (selector: string): boolean => event.target instanceof Element && event.target.matches(selector);
    // A focused control keeps the keys that work it.
    if (isOn("select, textarea, input:not([type=range])")) return;
    if (isOn("button, input, summary") && /^(Space|Arrow)/.test(event.code)) return;
    held.add(event.code);
    tapped.add(event.code);
    if (!event.repeat) listener.press(event.code);
  }

  function turn({ pointerType, buttons, movementX, movementY }: PointerEvent): void {
    // Where the pointer cannot be locked, dragging looks round.
    if (pointerType === "touch" || (document.pointerLockElement !== canvas && buttons === 0)) return;
    listener.look.right += movementX * RADIANS_PER_PIXEL;
    listener.look.down += movementY * RADIANS_PER_PIXEL;
  }

  function lock({ pointerType }: PointerEvent): void {
    if (pointerType !== "touch") canvas.requestPointerLock?.()?.catch(() => {});
  }

  addEventListener("keydown", press, { signal });
  addEventListener("keyup", ({ code }) => held.delete(code), { signal });
  addEventListener("blur", () => held.clear(), { signal });
  canvas.addEventListener("pointerup", lock, { signal });
  canvas.addEventListener("pointermove", turn, { signal });

  const any = (...codes: string[]): number => Number(codes.some((code) => held.has(code) || tapped.has(code)));
  return () => {
    const wish = {
      forward: any("KeyW", "ArrowUp") - any("KeyS", "ArrowDown"),
      right: any("KeyD", "ArrowRight") - any("KeyA", "ArrowLeft"),
      up: any("Space") - any("KeyC"),
      sprint: any("ShiftLeft", "ShiftRight") > 0,
    };
    tapped.clear();
    return wish;
  };
}
