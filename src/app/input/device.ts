/** The movement that an input device asks for in this frame. Each axis is from −1 to 1. */
export interface MoveInput {
  forward: number;
  right: number;
  up: number;
  sprint: boolean;
}

/** Receives a device's look movement and button presses. */
export interface InputListener {
  /** Radians to turn to the right and down. Each device adds to these. */
  readonly look: { right: number; down: number };
  /** `code` is the `KeyboardEvent.code` of the key that was pressed, or of the key that does the same as a button. */
  press(code: string): void;
}

/** Polls a device. It is called once in each frame, with the frame's duration. */
export type InputDevice = (seconds: number) => MoveInput;

export const NO_INPUT: Readonly<MoveInput> = { forward: 0, right: 0, up: 0, sprint: false };
