import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { viewsIn } from "./scene-views.js";

// A GPU skips a pixel that is behind one which it has drawn. So the host's meshes go first, then the ground from near to
// far, then cut-out plants, which hide less, and the sky last.

/** By tag. Any other mesh of a view comes between the ground and the plants. */
const RANKS: Readonly<Record<string, number | undefined>> = {
  terrain: 1,
  herb: 3,
  crop: 3,
  tree: 4,
  "far-herb": 5,
  "far-crop": 5,
  "far-tree": 6,
  "sea-floor": 7,
  sky: 8,
};

function rankOf(subMesh: SubMesh): number {
  const tag = subMesh.getMesh().metadata?.skerry;
  return tag ? (RANKS[tag] ?? 2) : 0;
}

function frontToBack(a: SubMesh, b: SubMesh): number {
  const rank = rankOf(a);
  if (rank !== rankOf(b)) return rank - rankOf(b);
  // Babylon measures these distances just before it sorts.
  return rank === 0 ? RenderingGroup.PainterSortCompare(a, b) : RenderingGroup.frontToBackSortCompare(a, b);
}

/**
 * Sets the order of opaque meshes while the scene has views, and puts Babylon's back after the last. The host's meshes
 * keep their order among themselves, and an order that the host has set is left alone.
 */
export function updateDrawOrder(scene: Scene): void {
  const group = scene.renderingManager?.getRenderingGroup(0);
  // Babylon has no getter for it.
  const current = group && Reflect.get(group, "_opaqueSortCompareFn");
  if (current !== frontToBack && current !== RenderingGroup.PainterSortCompare) return;
  group.opaqueSortCompareFn = viewsIn(scene).length > 0 ? frontToBack : null;
}
