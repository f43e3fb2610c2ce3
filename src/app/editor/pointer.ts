import type { Island, Vector } from "skerry";
import type { OrbitCamera } from "./orbit-camera.js";

/** Handles one drag, from the press of the button until its release. */
export interface Gesture<Position> {
  drag?(to: Position): void;
  end?(): void;
}

export interface PointerCallbacks {
  island(): Island | undefined;
  /** Starts a tool's gesture at a point on the island, or returns undefined to let the drag pan the camera. */
  press(position: Vector, event: PointerEvent): Gesture<Vector> | undefined;
}

/** The point on the island under the pointer, and the tool's gesture if one is in progress. */
export interface Pointer {
  position?: Vector;
  gesture?: Gesture<Vector>;
}

const PIXELS_PER_KEY_PRESS = 40;
/** Each key stands for a drag of the map, to the right and down, which moves the camera the opposite way. */
const KEY_DIRECTIONS: Record<string, readonly [number, number]> = {
  ArrowLeft: [1, 0],
  KeyA: [1, 0],
  ArrowRight: [-1, 0],
  KeyD: [-1, 0],
  ArrowUp: [0, 1],
  KeyW: [0, 1],
  ArrowDown: [0, -1],
  KeyS: [0, -1],
};

/** The left button uses the tool, the right orbits, the middle pans, and the wheel zooms. Keys move the camera too. */
export function listenToPointer(
  canvas: HTMLElement,
  camera: OrbitCamera,
  callbacks: PointerCallbacks,
  signal: AbortSignal,
): Pointer {
  const pointer: Pointer = {};
  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, listener, { signal, passive: false });
  const locate = (event: PointerEvent): Vector | undefined => {
    const island = callbacks.island();
    pointer.position = island && camera.pick(island, event);
    return pointer.position;
  };

  listen("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    const position = locate(event);
    if (position && event.button === 0 && event.isPrimary) pointer.gesture = callbacks.press(position, event);
  });
  listen("pointermove", (event) => {
    const { buttons, movementX, movementY } = event;
    const position = locate(event);
    if (pointer.gesture) position && pointer.gesture.drag?.(position);
    else if (buttons === 2) camera.turn(movementX, movementY);
    else if (buttons > 0) camera.pan(movementX, movementY);
  });
  listen("lostpointercapture", () => {
    const { gesture } = pointer;
    pointer.gesture = undefined;
    gesture?.end?.();
  });
  listen("pointerleave", () => Object.assign(pointer, { position: undefined }));
  listen("contextmenu", (event) => event.preventDefault());
  listen("wheel", (event) => {
    event.preventDefault();
    camera.zoom(event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30));
  });
  listen("keydown", ({ code, key, shiftKey, ctrlKey, metaKey }) => {
    if (ctrlKey || metaKey) return;
    const [right, down] = (KEY_DIRECTIONS[code] ?? [0, 0]).map((sign) => sign * PIXELS_PER_KEY_PRESS);
    camera[shiftKey ? "turn" : "pan"](right, down);
    camera.zoom(3 * PIXELS_PER_KEY_PRESS * (Number(key === "-") - Number(key === "+" || key === "=")));
  });
  return pointer;
}
