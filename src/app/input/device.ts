/** What one device asks for at the moment. Each axis is from −1 to 1. */
export interface Wish {
  forward: number;
  right: number;
  up: number;
  sprint: boolean;
}

/** Where a device sends what is not held: turns of the head, in radians, and presses, as the code of the key that does the same. */
export interface Listener {
  readonly look: { right: number; down: number };
  press(code: string): void;
}

/** Asked once in each frame. */
export type Device = (seconds: number) => Wish;

export const AT_REST: Readonly<Wish> = { forward: 0, right: 0, up: 0, sprint: false };
