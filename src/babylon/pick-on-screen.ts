import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import "@babylonjs/core/Culling/ray.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { requireFinite } from "../core/arguments.js";
import type { Island } from "../island/island.js";
import type { PickHit } from "../island/picking/hit.js";
import type { PickOptions } from "../island/picking/pick.js";
import { camerasOf } from "./camera-poses.js";

/** Picks the island that is drawn under `root`, through a point of the canvas in the pixels of `scene.pointerX`. */
export function pickOnScreen(
  island: Island,
  root: TransformNode,
  x: number,
  y: number,
  options?: PickOptions,
): PickHit | null {
  requireFinite("pick", { screenX: x, screenY: y });
  const scene = root.getScene();
  const engine = scene.getEngine();
  const [across, down] = [x / engine.getRenderWidth(true), y / engine.getRenderHeight(true)].map(
    (share) => share / engine.getHardwareScalingLevel(),
  );
  const covers = ({ viewport }: Camera): boolean =>
    Math.abs(across - viewport.x - viewport.width / 2) <= viewport.width / 2 &&
    Math.abs(1 - down - viewport.y - viewport.height / 2) <= viewport.height / 2;
  // Of viewports that overlap, the last is on top.
  const camera = scene.cameraToUseForPointers ?? camerasOf(scene).findLast(covers);
  if (!camera) return null;
  const { origin, direction } = scene.createPickingRay(x, y, root.computeWorldMatrix(true), camera);
  return island.pick(origin, direction, { ...options, crowns: options?.crowns ?? true });
}
