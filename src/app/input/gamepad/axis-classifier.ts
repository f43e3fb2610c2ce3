/** An axis within this distance of 0 is centred. */
export const CENTRE_RANGE = 0.25;
/** An axis beyond this is at the end of its travel. */
const END_OF_TRAVEL = 0.9;
/** A hat switch that is reported as one axis rests above this, outside the range of any other axis. */
const MIN_HAT_REST = 1.05;
/** A smaller change than this is noise. */
const JITTER = 0.02;
/** Seconds at rest in the centre that confirm a stick, after it has been pushed. */
const CONFIRM_SECONDS = 0.2;
/** Seconds at rest in the centre that give an "offCentre" axis another chance. No finger holds a trigger so still. */
const RECOVER_SECONDS = 2;
/** Seconds that an axis may stay still, away from the centre, before that is taken to be where it rests. */
const MAX_HOLD_SECONDS = { unconfirmedLook: 1.5, confirmedLook: 6, unconfirmedMove: 3, firstMoveForward: 30 };

/**
 * - "unconfirmed": began in the centre. It is probably a stick, but browsers report 0 for a trigger until it is used.
 * - "stick": has been pushed, and has sprung back to the centre.
 * - "offCentre": rests away from the centre, like a trigger, a pedal or a throttle lever.
 * - "hat": a D-pad, with its eight directions spread from −1 to 1.
 */
export type AxisType = "unconfirmed" | "stick" | "offCentre" | "hat";

/** Works out what one axis of a gamepad with an unknown layout is, by watching where it comes to rest. */
export class AxisClassifier {
  type: AxisType;
  value: number;
  /** Axes 0 and 1 move the player on any gamepad, and the rest can only turn the camera. */
  private readonly index: number;
  private readonly firstValue: number;
  /** How long the value has gone without a change. */
  private stillSeconds = 0;
  /** The value that `stillSeconds` is counted for. */
  private stillValue: number;
  /** The extremes since the axis was first seen, or was given another chance. */
  private min: number;
  private max: number;

  constructor(index: number, firstValue: number) {
    this.index = index;
    this.value = this.firstValue = this.stillValue = this.min = this.max = firstValue;
    this.type = this.isCentred ? "unconfirmed" : "offCentre";
  }

  private get isCentred(): boolean {
    return Math.abs(this.value) <= CENTRE_RANGE;
  }

  get beganCentred(): boolean {
    return Math.abs(this.firstValue) <= CENTRE_RANGE;
  }

  get canBeStick(): boolean {
    return this.type === "unconfirmed" || this.type === "stick";
  }

  /** Whether this is a trigger, which rests at −1, and is pulled more than half way. A pedal rests at 1. */
  get isPulledTrigger(): boolean {
    return this.type === "offCentre" && this.firstValue <= CENTRE_RANGE && this.min < -END_OF_TRAVEL && this.value > 0;
  }

  update(value: number, seconds: number): void {
    // A trigger jumps from exactly 0 to −1 when first reported. Axes 0 and 1 are exempt, as they may be digital.
    const isNewTrigger = this.type === "unconfirmed" && this.index > 1 && this.value === 0 && value < -END_OF_TRAVEL;
    this.value = value;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    if (Math.abs(value - this.stillValue) > JITTER) {
      this.stillValue = value;
      this.stillSeconds = 0;
    }
    this.stillSeconds += seconds;

    if (value > MIN_HAT_REST) this.type = "hat";
    else if (this.isCentred) this.onCentred();
    else if (isNewTrigger || (this.canBeStick && this.stillSeconds > this.maxHoldSeconds())) this.type = "offCentre";
  }

  private maxHoldSeconds(): number {
    const isConfirmed = this.type === "stick";
    // Nobody means to spin the camera for long, so even a mistaken "stick" soon stops.
    if (this.index > 1) return isConfirmed ? MAX_HOLD_SECONDS.confirmedLook : MAX_HOLD_SECONDS.unconfirmedLook;
    if (isConfirmed) return Infinity;
    // A player's first push is often a long walk forward. A pedal would have reported the other end of its travel too.
    const isOnlyForward = this.index === 1 && this.max <= CENTRE_RANGE;
    return isOnlyForward ? MAX_HOLD_SECONDS.firstMoveForward : MAX_HOLD_SECONDS.unconfirmedMove;
  }

  private onCentred(): void {
    const hasBeenPushed = this.min < -CENTRE_RANGE || this.max > CENTRE_RANGE;
    if (this.type === "unconfirmed" && hasBeenPushed && this.stillSeconds >= CONFIRM_SECONDS) this.type = "stick";
    if (this.type === "offCentre" && this.stillSeconds >= RECOVER_SECONDS) {
      this.type = "unconfirmed";
      this.min = this.max = this.value;
    }
  }
}
