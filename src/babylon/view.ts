import type { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Vector } from "../core/geometry.js";
import type { PickHit } from "../island/picking/hit.js";
import type { PickOptions } from "../island/picking/pick.js";
import type { QualityName } from "./quality.js";

/** An island as drawn in one scene. */
export interface IslandView {
  /** The parent of all that the view draws. Its local space is the island's. */
  readonly root: TransformNode;
  /** Changing it rebuilds all that the view draws, `shadows` included. */
  quality: QualityName;
  /** The sun's shadows, to add your own meshes to. Undefined at low quality and without the view's sun. */
  readonly shadows: ShadowGenerator | undefined;
  /** Hours after midnight. */
  timeOfDay: number;
  /** The unit vector to the sun at that hour, on the island. By night it points below the horizon. */
  readonly sunDirection: Vector;
  /** How fast the day passes, by the island's clock. */
  hoursPerMinute: number;
  /** While it is set, the view does not step the island. */
  paused: boolean;
  /**
   * Makes a node of yours, and the meshes below it, part of the island's picture: they cast and take shadows, and get its
   * shade, haze, water and tone curve. It lasts until `remove`, or until the node or the view is disposed.
   */
  include(node: Node): { remove(): void };
  /** What is under a point of the canvas, such as `scene.pointerX` and `pointerY`. The result is in the island's space. */
  pick(screenX: number, screenY: number, options?: PickOptions): PickHit | null;
  /** Streams in all that the active cameras need, without waiting for frames and without stepping the island. */
  ready(): Promise<void>;
  /** Takes everything that the view added out of the scene. The island lives on. */
  dispose(): void;
}
