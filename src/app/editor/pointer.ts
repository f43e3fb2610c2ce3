import type { Island, Vector } from "skerry";
import type { Orbit } from "./orbit.js";

/** What goes on from a press until the button is let go. */
export interface Gesture<Place> {
  drag?(to: Place): void;
  end?(): void;
}

export interface PointerHost {
  island(): Island | undefined;
  /** Returns undefined to have the drag move the map. */
  press(at: Vector, event: PointerEvent): Gesture<Vector> | undefined;
}

/** Where the pointer is on the island, and whether a tool is at work there. */
export interface Pointer {
  at?: Vector;
  gesture?: Gesture<Vector>;
}

const KEY_PIXELS = 40;
const ARROWS: Record<string, readonly [number, number]> = {
  ArrowLeft: [1, 0],
  KeyA: [1, 0],
  ArrowRight: [-1, 0],
  KeyD: [-1, 0],
  ArrowUp: [0, 1],
  KeyW: [0, 1],
  ArrowDown: [0, -1],
  KeyS: [0, -1],
};

/** The left button works the tool, the right turns the camera, the middle moves the map, and the wheel zooms. */
export function followPointer(canvas: HTMLElement, orbit: Orbit, host: PointerHost, signal: AbortSignal): Pointer {
  const pointer: Pointer = {};
  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, listener, { signal, passive: false });
  const locate = (event: PointerEvent): Vector | undefined => {
    const island = host.island();
    pointer.at = island && orbit.pick(island, event);
    return pointer.at;
  };

  listen("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    const at = locate(event);
    if (at && event.button === 0 && event.isPrimary) pointer.gesture = host.press(at, event);
  });
  listen("pointermove", (event) => {
    const { buttons, movementX, movementY } = event;
    const at = locate(event);
    if (pointer.gesture) at && pointer.gesture.drag?.(at);
    else if (buttons === 2) orbit.turn(movementX, movementY);
    else if (buttons > 0) orbit.pan(movementX, movementY);
  });
  listen("lostpointercapture", () => {
    const { gesture } = pointer;
    pointer.gesture = undefined;
    gesture?.end?.();
  });
  listen("pointerleave", () => Object.assign(pointer, { at: undefined }));
  listen("contextmenu", (event) => event.preventDefault());
  listen("wheel", (event) => {
    event.preventDefault();
    orbit.zoom(event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30));
  });
  listen("keydown", ({ code, key, shiftKey, ctrlKey, metaKey }) => {
    if (ctrlKey || metaKey) return;
    const [right, down] = (ARROWS[code] ?? [0, 0]).map((way) => way * KEY_PIXELS);
    orbit[shiftKey ? "turn" : "pan"](right, down);
    orbit.zoom(3 * KEY_PIXELS * (Number(key === "-") - Number(key === "+" || key === "=")));
  });
  return pointer;
}
