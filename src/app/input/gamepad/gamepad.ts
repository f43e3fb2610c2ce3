import type { InputDevice, InputListener } from "../device.js";
import { GuessedMapping } from "./guessed-mapping.js";
import { BUTTON, type GamepadState, readStandardGamepad, type Stick } from "./standard-mapping.js";

/** How fast the camera turns with the right stick at full deflection. */
const RADIANS_PER_SECOND = 2.8;
/** The `KeyboardEvent.code` of the shortcut that each button stands for. */
const SHORTCUTS = new Map<number, string>([
  [BUTTON.x, "KeyV"], // follow an animal
  [BUTTON.y, "KeyF"], // switch camera mode
  [BUTTON.leftBumper, "KeyQ"], // light a fire
  [BUTTON.rightBumper, "KeyE"], // pour water
  [BUTTON.back, "KeyT"], // time-lapse
  [BUTTON.start, "KeyP"], // pause
  [BUTTON.dpadUp, "Digit1"], // add gulls
  [BUTTON.dpadDown, "Digit2"], // add fish
  [BUTTON.dpadLeft, "Digit3"], // add goats
  [BUTTON.dpadRight, "KeyR"], // rain
]);

/** Reads all standard gamepads as one. Other devices are read only while no standard gamepad is connected. */
export function listenToGamepad(listener: InputListener): InputDevice {
  let guessedMappings = new Map<string, GuessedMapping>();
  let held = new Set<number>();

  function readGamepads(seconds: number): GamepadState[] {
    const gamepads = connectedGamepads();
    const standard = gamepads.filter(({ mapping }) => mapping === "standard");
    // A non-standard device's layout is guessed as it is used. The guess is dropped once the device is no longer read.
    const previous = guessedMappings;
    guessedMappings = new Map();
    if (standard.length > 0) return standard.map(readStandardGamepad);
    return gamepads.map((gamepad) => {
      const key = `${gamepad.index} ${gamepad.id}`;
      const mapping = previous.get(key) ?? new GuessedMapping();
      guessedMappings.set(key, mapping);
      return mapping.read(gamepad, seconds);
    });
  }

  return (seconds) => {
    const states = readGamepads(seconds);
    const wasHeld = held;
    held = new Set(states.flatMap(({ buttons }) => buttons));
    for (const [button, code] of SHORTCUTS) if (held.has(button) && !wasHeld.has(button)) listener.press(code);

    const [right, back] = mostDeflected(states.map(({ leftStick }) => leftStick));
    const [lookRight, lookDown] = mostDeflected(states.map(({ rightStick }) => rightStick));
    // The response is squared, so that small deflections aim finely.
    listener.look.right += lookRight * Math.abs(lookRight) * RADIANS_PER_SECOND * seconds;
    listener.look.down += lookDown * Math.abs(lookDown) * RADIANS_PER_SECOND * seconds;
    return {
      forward: 0 - back,
      right,
      up: Number(held.has(BUTTON.a)) - Number(held.has(BUTTON.b)),
      sprint: held.has(BUTTON.rightTrigger) || held.has(BUTTON.leftStick),
    };
  };
}

/** There are none where the Gamepad API is missing, as without HTTPS, or where a Permissions-Policy forbids it. */
function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().flatMap((gamepad) => (gamepad?.connected ? gamepad : []));
  } catch {
    return [];
  }
}

function mostDeflected(sticks: readonly Stick[]): Stick {
  return sticks.toSorted((a, b) => Math.hypot(...b) - Math.hypot(...a))[0] ?? [0, 0];
}
