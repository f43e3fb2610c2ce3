import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** What the other views of a scene need to know about one view of an island. */
export interface SceneView {
  /** The parent of all that the view draws. Disabling it hides the view. */
  readonly root: TransformNode;
  /** Which parts it has, and its hour of the day. */
  readonly settings: Readonly<Record<SharedPart, boolean>> & { readonly timeOfDay: number };
  /** The sign of z to the north, on its island. */
  readonly north: number;
}

/** The parts of a view that fill the whole scene, so that two views would double them. */
type SharedPart = "sun" | "sky" | "sea";

const viewsByScene = new WeakMap<Scene, readonly SceneView[]>();

/** The views that are attached to a scene, oldest first. */
export function viewsIn(scene: Scene): readonly SceneView[] {
  return viewsByScene.get(scene) ?? [];
}

/** Adds a view to its scene's list, and returns a function that removes it. */
export function registerView(view: SceneView): () => void {
  const scene = view.root.getScene();
  viewsByScene.set(scene, [...viewsIn(scene), view]);
  return () => {
    const others = viewsIn(scene).filter((other) => other !== view);
    viewsByScene.set(scene, others);
  };
}

/** The view that supplies a part to the whole scene: the oldest that has it, is not hidden, and passes `accept`. */
export function viewSupplying(
  scene: Scene,
  part: SharedPart,
  accept?: (view: SceneView) => boolean,
): SceneView | undefined {
  return viewsIn(scene).find((view) => view.settings[part] && view.root.isEnabled() && (accept?.(view) ?? true));
}

/** Returns a function to call in each frame, which hides a view's sky or sea while an older view supplies one. */
export function hideWhileDuplicate(mesh: Mesh, part: SharedPart, overlaps?: (view: SceneView) => boolean): () => void {
  let wasDuplicate = false;
  return () => {
    const supplier = viewSupplying(mesh.getScene(), part, overlaps);
    const isDuplicate = supplier !== undefined && supplier.root !== mesh.parent;
    // Set only on a change, since the host may hide the mesh too.
    if (isDuplicate !== wasDuplicate) mesh.isVisible = !isDuplicate;
    wasDuplicate = isDuplicate;
  };
}
