/** A stick's deflection, to the right and down. Its length is at most 1. */
export type Stick = readonly [x: number, y: number];

/** A gamepad's controls at one moment, in the terms of the W3C standard mapping. */
export interface GamepadState {
  readonly leftStick: Stick;
  readonly rightStick: Stick;
  /** The buttons that are down, as values of `BUTTON`. */
  readonly buttons: readonly number[];
}

/** Indices in the standard mapping, named as on an Xbox controller. */
export const BUTTON = {
  a: 0,
  b: 1,
  x: 2,
  y: 3,
  leftBumper: 4,
  rightBumper: 5,
  rightTrigger: 7,
  back: 8,
  start: 9,
  leftStick: 10,
  dpadUp: 12,
  dpadDown: 13,
  dpadLeft: 14,
  dpadRight: 15,
} as const;

const DEAD_ZONE = 0.15;

/** Reads a gamepad whose `mapping` is "standard". */
export function readStandardGamepad({ axes, buttons }: Gamepad): GamepadState {
  const [leftX = 0, leftY = 0, rightX = 0, rightY = 0] = axes;
  return {
    leftStick: applyDeadZone(leftX, leftY, DEAD_ZONE),
    rightStick: applyDeadZone(rightX, rightY, DEAD_ZONE),
    buttons: buttons.flatMap(({ pressed }, index) => (pressed ? index : [])),
  };
}

/** A scaled radial dead zone: a worn stick never quite centres, so deflection is measured from the zone's edge. */
export function applyDeadZone(x: number, y: number, deadZone: number): Stick {
  const length = Math.hypot(x, y);
  if (!(length > deadZone)) return [0, 0];
  const scale = Math.min(1, (length - deadZone) / (1 - deadZone)) / length;
  return [x * scale, y * scale];
}
