import { type InputDevice, type InputListener, NO_INPUT } from "./device.js";

const DEAD_ZONE = 0.15;
const RADIANS_PER_SECOND = 2.8;
/** In the standard layout: A, B, the right trigger and a click of the left stick. */
const [UP, DOWN, TRIGGER, STICK] = [0, 1, 7, 10];
/** The key that each other button stands for: X, Y, the bumpers, Back, Start, and the cross from the top. */
const KEYS = {
  2: "KeyV",
  3: "KeyF",
  4: "KeyQ",
  5: "KeyE",
  8: "KeyT",
  9: "KeyP",
  12: "Digit1",
  13: "Digit2",
  14: "Digit3",
  15: "KeyR",
};

export function listenToGamepad(listener: InputListener): InputDevice {
  const held = new Set<string>();
  return (seconds) => {
    const pad = navigator.getGamepads?.().find((each) => each?.connected);
    if (!pad) return NO_INPUT;
    const isDown = (button: number): boolean => pad.buttons[button]?.pressed ?? false;
    for (const [button, code] of Object.entries(KEYS)) {
      if (!isDown(Number(button))) held.delete(code);
      else if (!held.has(code)) {
        held.add(code);
        listener.press(code);
      }
    }
    const [right, back] = readStick(pad, 0);
    const [turn, nod] = readStick(pad, 2);
    // Squared, so that small moves aim finely.
    listener.look.right += turn * Math.abs(turn) * RADIANS_PER_SECOND * seconds;
    listener.look.down += nod * Math.abs(nod) * RADIANS_PER_SECOND * seconds;
    return {
      forward: -back,
      right,
      up: Number(isDown(UP)) - Number(isDown(DOWN)),
      sprint: isDown(TRIGGER) || isDown(STICK),
    };
  };
}

/** A worn stick never quite centres, so its middle counts as rest. */
function readStick({ axes }: Gamepad, first: number): [x: number, y: number] {
  const [x = 0, y = 0] = axes.slice(first);
  const length = Math.hypot(x, y);
  const scale = length > DEAD_ZONE ? Math.min(1, (length - DEAD_ZONE) / (1 - DEAD_ZONE)) / length : 0;
  return [x * scale, y * scale];
}
