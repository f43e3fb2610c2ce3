import { AxisClassifier, CENTRE_RANGE } from "./axis-classifier.js";
import { applyDeadZone, BUTTON, type GamepadState, type Stick } from "./standard-mapping.js";

/** The indices of a stick's horizontal and vertical axes. */
type AxisPair = readonly [x: number, y: number];

/** Devices whose axes stay wherever they are left, so that only their buttons can be used. */
const NOT_SELF_CENTRING = /wheel|racing|driving|pedal|rudder|throttle/i;

/** Where drivers put the right stick: straight after the left, after the left trigger, or on the HID axes Z and Rz. */
const RIGHT_STICKS = { adjacent: [2, 3], afterTrigger: [3, 4], zAndRz: [2, 5] } as const;

/** Linux gives an Xbox controller eleven buttons, since its triggers are axes. */
const XBOX_BUTTON_COUNT = 11;
/** The standard button for each of its indices that differs. */
const XBOX_BUTTONS: Record<number, number> = { 6: BUTTON.back, 7: BUTTON.start, 9: BUTTON.leftStick };

/** A one-axis hat's directions, clockwise from −1 to 1. The diagonals are left out. */
const HAT_BUTTONS: Record<number, number> = {
  0: BUTTON.dpadUp,
  2: BUTTON.dpadRight,
  4: BUTTON.dpadDown,
  6: BUTTON.dpadLeft,
};

/**
 * Reads one gamepad for which the browser has no standard mapping, so that its axes and buttons come in the driver's
 * order. It guesses from the common layouts, and uses an axis as a stick only while the axis behaves like one.
 */
export class GuessedMapping {
  private readonly axes: AxisClassifier[] = [];
  /** A button counts only once it has been seen up, since a switch or a gear lever may hold it down for good. */
  private readonly seenUp = new Set<number>();

  /** Call once in each frame, with the frame's duration. */
  read(gamepad: Gamepad, seconds: number): GamepadState {
    for (const [index, reported] of gamepad.axes.entries()) {
      const value = Number.isFinite(reported) ? reported : 0;
      this.axes[index] ??= new AxisClassifier(index, value);
      this.axes[index].update(value, seconds);
    }
    const buttons = [...this.readButtons(gamepad), ...this.readDpad()];
    if (NOT_SELF_CENTRING.test(gamepad.id)) return { leftStick: [0, 0], rightStick: [0, 0], buttons };

    const rightStick = this.findRightStick();
    const rightTrigger = this.axes[rightStick === RIGHT_STICKS.zAndRz ? 4 : 5];
    if (rightTrigger?.isPulledTrigger) buttons.push(BUTTON.rightTrigger);
    return { leftStick: this.readStick([0, 1]), rightStick: rightStick ? this.readStick(rightStick) : [0, 0], buttons };
  }

  private readStick(pair: AxisPair): Stick {
    const [x, y] = pair.map((index) => (this.axes[index]?.canBeStick ? this.axes[index].value : 0));
    return Math.max(Math.abs(x), Math.abs(y)) > CENTRE_RANGE ? applyDeadZone(x, y, CENTRE_RANGE) : [0, 0];
  }

  /** Of the pairs that could be a stick, the one with the most axes that have been seen to spring back. */
  private findRightStick(): AxisPair | undefined {
    const { axes } = this;
    const { adjacent, afterTrigger, zAndRz } = RIGHT_STICKS;
    // A generic HID gamepad has ten axes, with the hat last.
    const byLikelihood = axes.length > 8 ? [zAndRz, adjacent, afterTrigger] : [afterTrigger, adjacent, zAndRz];
    const countConfirmed = (pair: AxisPair): number => pair.filter((index) => axes[index].type === "stick").length;
    return byLikelihood
      .filter((pair) => pair.every((index) => axes[index]?.canBeStick))
      .sort((a, b) => countConfirmed(b) - countConfirmed(a))[0];
  }

  private readButtons({ buttons }: Gamepad): number[] {
    // With a D-pad on the axes, the buttons from 12 up are something else, such as Home.
    const hasAxisDpad = this.axes.length === 8 || this.axes.some(({ type }) => type === "hat");
    return buttons.flatMap(({ pressed }, index) => {
      if (!pressed) this.seenUp.add(index);
      if (!pressed || !this.seenUp.has(index) || (hasAxisDpad && index >= BUTTON.dpadUp)) return [];
      return buttons.length === XBOX_BUTTON_COUNT && index > BUTTON.rightBumper ? (XBOX_BUTTONS[index] ?? []) : index;
    });
  }

  /** The D-pad is either one hat axis, or the last two axes of eight. */
  private readDpad(): number[] {
    const hat = this.axes.find(({ type }) => type === "hat");
    if (hat) {
      // Maps −1 to 1 onto the eight directions, 0 to 7.
      const direction = 3.5 * (hat.value + 1);
      const button = HAT_BUTTONS[Math.round(direction)];
      return button !== undefined && Math.abs(direction - Math.round(direction)) < 0.25 ? [button] : [];
    }
    if (this.axes.length !== 8) return [];
    const [x, y] = this.axes.slice(6).map(({ value, beganCentred }) => (beganCentred ? value : 0));
    return [
      ...(Math.abs(x) === 1 ? [x < 0 ? BUTTON.dpadLeft : BUTTON.dpadRight] : []),
      ...(Math.abs(y) === 1 ? [y < 0 ? BUTTON.dpadUp : BUTTON.dpadDown] : []),
    ];
  }
}
