import type { Point, Vector } from "skerry";
import type { Mark } from "../marks.js";
import type { Desk } from "../panel.js";
import type { Gesture } from "../pointer.js";

export interface ToolSettings {
  readonly radius: number;
  readonly strength: number;
  readonly density: number;
  readonly tree: string;
  readonly animal: string;
  readonly count: number;
  readonly from: number;
  readonly speed: number;
}

export interface ToolGesture extends Gesture<Vector> {
  /** What it has drawn so far. */
  trail?(): Mark;
}

export interface Tool {
  readonly hint: string;
  readonly uses: readonly (keyof ToolSettings)[];
  /** A tool either works along a drag, or at one click. */
  press?(desk: Desk, at: Vector, settings: ToolSettings): ToolGesture;
  click?(desk: Desk, at: Vector, settings: ToolSettings): void;
}

/** To a tenth of a metre, which keeps a level short. */
export function rounded({ x, z }: Point): Point {
  return { x: Math.round(10 * x) / 10, z: Math.round(10 * z) / 10 };
}
