import { element } from "../page.js";
import { type InputDevice, type InputListener, NO_INPUT } from "./device.js";

const RADIANS_PER_PIXEL = 0.005;
/** How far the virtual joystick's knob travels from its centre. */
const STICK_RADIUS_PIXELS = 44;
/** A thumb that is this many stick radii from the centre sprints. */
const SPRINT_DISTANCE = 1.7;
/** The fraction of the screen's width, from the left, in which a touch becomes the joystick. */
const STICK_ZONE_WIDTH = 0.42;

interface Finger {
  readonly id: number;
  x: number;
  y: number;
}

/**
 * Touch controls. A touch on the left is a virtual joystick, centred where it lands, and a drag on the right looks
 * round. Two on-screen buttons go up and down.
 */
export function listenToTouch(canvas: HTMLCanvasElement, listener: InputListener, signal: AbortSignal): InputDevice {
  const input = { ...NO_INPUT };
  const stick = element("stick");
  let moveFinger: Finger | undefined;
  let lookFinger: Finger | undefined;
  /** The up or down button's last press, kept so that a tap shorter than a frame still counts. */
  let tappedUp = 0;

  function onPointerDown({ pointerType, pointerId: id, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerType !== "touch") return;
    document.body.classList.add("touch");
    if (moveFinger || x > STICK_ZONE_WIDTH * innerWidth) lookFinger ??= { id, x, y };
    else {
      moveFinger = { id, x, y };
      stick.style.cssText = `left: ${x}px; top: ${y}px; opacity: 1`;
    }
  }

  function onPointerMove({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId === lookFinger?.id) {
      listener.look.right += (x - lookFinger.x) * RADIANS_PER_PIXEL;
      listener.look.down += (y - lookFinger.y) * RADIANS_PER_PIXEL;
      Object.assign(lookFinger, { x, y });
    } else if (pointerId === moveFinger?.id) {
      const [right, forward] = [(x - moveFinger.x) / STICK_RADIUS_PIXELS, (moveFinger.y - y) / STICK_RADIUS_PIXELS];
      const length = Math.max(1, Math.hypot(right, forward));
      Object.assign(input, { right: right / length, forward: forward / length, sprint: length > SPRINT_DISTANCE });
      stick.style.setProperty(
        "--knob-offset",
        `${STICK_RADIUS_PIXELS * input.right}px ${-STICK_RADIUS_PIXELS * input.forward}px`,
      );
    }
  }

  function onPointerUp({ pointerId }: PointerEvent): void {
    if (pointerId === lookFinger?.id) lookFinger = undefined;
    if (pointerId !== moveFinger?.id) return;
    moveFinger = undefined;
    Object.assign(input, { ...NO_INPUT, up: input.up });
    stick.style.cssText = "";
  }

  document.body.classList.toggle("touch", matchMedia("(pointer: coarse)").matches);
  canvas.addEventListener("pointerdown", onPointerDown, { signal });
  canvas.addEventListener("pointermove", onPointerMove, { signal });
  for (const name of ["pointerup", "pointercancel"] as const) canvas.addEventListener(name, onPointerUp, { signal });
  for (const [id, up] of Object.entries({ up: 1, down: -1 })) {
    const hold = (): void => {
      input.up = up;
      tappedUp = up;
    };
    element(id).addEventListener("pointerdown", hold, { signal });
    element(id).addEventListener("pointerleave", () => Object.assign(input, { up: 0 }), { signal });
  }

  return () => {
    const up = input.up || tappedUp;
    tappedUp = 0;
    return { ...input, up };
  };
}
