import type { Vector } from "skerry";
import type { Mark } from "./marks.js";
import type { Orbit } from "./orbit.js";
import type { Gesture } from "./pointer.js";
import type { Preview } from "./preview.js";
import type { Workbench } from "./workbench.js";

/** What every panel works with. */
export interface Desk {
  readonly bench: Workbench;
  readonly preview: Preview;
  readonly orbit: Orbit;
  /** Does some work, and shows the message of any error that it throws. */
  attempt<Result>(work: () => Result): Result | undefined;
}

/** One tab of the editor. */
export interface Panel {
  readonly element: HTMLElement;
  readonly isWide?: boolean;
  /** Brings it up to date. It is called only while it is shown. */
  refresh(): void;
  /** What a press on the island does while it is shown. */
  press?(at: Vector, event: PointerEvent): Gesture<Vector> | undefined;
  /** What it draws on the island, given where the pointer is. */
  marks?(pointer?: Vector): Mark[];
}
