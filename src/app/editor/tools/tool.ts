import type { Point, Vector } from "skerry";
import type { Gizmo } from "../gizmos.js";
import type { EditorContext } from "../panel.js";
import type { Gesture } from "../pointer.js";

/** The values of the Paint tab's fields. */
export interface ToolSettings {
  /** The radius of a brush or a wind zone, in metres. */
  readonly radius: number;
  /** Metres by which one application of a brush raises or lowers the ground. */
  readonly strength: number;
  /** How thickly the forest grows, where 1 is closed forest. */
  readonly density: number;
  /** `tree` and `animal` are names of species, and `count` is the number of animals in a group. */
  readonly tree: string;
  readonly animal: string;
  readonly count: number;
  /** The compass bearing that a wind blows from, in degrees, and its speed in m/s. */
  readonly from: number;
  readonly speed: number;
}

export interface ToolGesture extends Gesture<Vector> {
  /** The outline of the area that has been dragged out so far. */
  outline?(): Gizmo;
}

/** A tool of the editor's Paint tab. */
export interface Tool {
  readonly hint: string;
  /** The fields to show while this tool is chosen. */
  readonly visibleFields: readonly (keyof ToolSettings)[];
  /** A tool has either `press`, which starts a drag, or `click`. */
  press?(context: EditorContext, position: Vector, settings: ToolSettings): ToolGesture;
  click?(context: EditorContext, position: Vector, settings: ToolSettings): void;
}

/** Rounds to a tenth of a metre, which keeps the level's text short. */
export function roundPoint({ x, z }: Point): Point {
  return { x: Math.round(10 * x) / 10, z: Math.round(10 * z) / 10 };
}
