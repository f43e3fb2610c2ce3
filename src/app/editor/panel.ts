import type { Vector } from "skerry";
import type { Gizmo } from "./gizmos.js";
import type { OrbitCamera } from "./orbit-camera.js";
import type { Gesture } from "./pointer.js";
import type { Preview } from "./preview.js";
import type { ProjectStore } from "./project-store.js";

/** The parts of the editor that every panel and tool can use. */
export interface EditorContext {
  /** The project that is being edited, with its undo history. */
  readonly store: ProjectStore;
  /** The island that is generated from the project. */
  readonly preview: Preview;
  readonly camera: OrbitCamera;
  showMessage(text: string): void;
  /** Runs `work`. If that throws, shows the error's message and returns undefined. */
  tryOrReport<Result>(work: () => Result): Result | undefined;
}

/** One tab of the editor. */
export interface Panel {
  readonly element: HTMLElement;
  readonly isWide?: boolean;
  /** Updates the panel from the project. It is called only while the panel is open. */
  refresh(): void;
  /** Handles a press on the island while the panel is open. Returning undefined lets the drag pan the camera. */
  press?(position: Vector, event: PointerEvent): Gesture<Vector> | undefined;
  /** The outlines that the panel draws on the island, given the point under the pointer. */
  gizmos?(pointer?: Vector): Gizmo[];
}
