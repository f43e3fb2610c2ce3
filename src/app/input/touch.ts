import { element } from "../page.js";
import { AT_REST, type Device, type Listener } from "./device.js";

const RADIANS_PER_PIXEL = 0.005;
/** Pixels that the stick goes from its middle. A thumb that is this many times as far off sprints. */
const STICK_REACH = 44;
const SPRINT = 1.7;
/** The share of the width, from the left, in which a touch is the stick. */
const STICK_SIDE = 0.42;

interface Finger {
  readonly id: number;
  x: number;
  y: number;
}

/** A thumb on the left is a stick, wherever it comes down, and one on the right looks round. Two buttons go up and down. */
export function listenToTouch(canvas: HTMLCanvasElement, listener: Listener, signal: AbortSignal): Device {
  const wish = { ...AT_REST };
  const stick = element("stick");
  let moving: Finger | undefined;
  let looking: Finger | undefined;
  let tappedUp = 0;

  function down({ pointerType, pointerId: id, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerType !== "touch") return;
    document.body.classList.add("touch");
    if (moving || x > STICK_SIDE * innerWidth) looking ??= { id, x, y };
    else {
      moving = { id, x, y };
      stick.style.cssText = `left: ${x}px; top: ${y}px; opacity: 1`;
    }
  }

  function move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId === looking?.id) {
      listener.look.right += (x - looking.x) * RADIANS_PER_PIXEL;
      listener.look.down += (y - looking.y) * RADIANS_PER_PIXEL;
      Object.assign(looking, { x, y });
    } else if (pointerId === moving?.id) {
      const [right, forward] = [(x - moving.x) / STICK_REACH, (moving.y - y) / STICK_REACH];
      const length = Math.max(1, Math.hypot(right, forward));
      Object.assign(wish, { right: right / length, forward: forward / length, sprint: length > SPRINT });
      stick.style.setProperty("--knob", `${STICK_REACH * wish.right}px ${-STICK_REACH * wish.forward}px`);
    }
  }

  function lift({ pointerId }: PointerEvent): void {
    if (pointerId === looking?.id) looking = undefined;
    if (pointerId !== moving?.id) return;
    moving = undefined;
    Object.assign(wish, { ...AT_REST, up: wish.up });
    stick.style.cssText = "";
  }

  document.body.classList.toggle("touch", matchMedia("(pointer: coarse)").matches);
  canvas.addEventListener("pointerdown", down, { signal });
  canvas.addEventListener("pointermove", move, { signal });
  for (const name of ["pointerup", "pointercancel"] as const) canvas.addEventListener(name, lift, { signal });
  for (const [id, up] of Object.entries({ up: 1, down: -1 })) {
    const hold = (): void => {
      wish.up = up;
      tappedUp = up;
    };
    element(id).addEventListener("pointerdown", hold, { signal });
    element(id).addEventListener("pointerleave", () => Object.assign(wish, { up: 0 }), { signal });
  }

  return () => {
    const up = wish.up || tappedUp;
    tappedUp = 0;
    return { ...wish, up };
  };
}
