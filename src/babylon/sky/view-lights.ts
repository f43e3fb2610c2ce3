import type { Light } from "@babylonjs/core/Lights/light.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type SceneView, viewSupplying, viewsIn } from "../scene-views.js";

// A scene may hold several views of islands, each with a sun. No mesh is lit by more than one of them: a view's sun
// lights that view's meshes, and the oldest view's also lights the host's meshes and any view that has no sun.

/** Whether a view made the light, and not the host game. */
export function isViewLight(light: Light): boolean {
  return light.metadata?.skerry === "light";
}

/** Makes a light part of the view with this root, and limits it to the meshes that the view should light. */
export function addViewLight(light: Light, root: TransformNode): void {
  const passesHostFilters = light.canAffectMesh.bind(light);
  light.canAffectMesh = (mesh) => passesHostFilters(mesh) && (!mesh || viewLighting(mesh)?.root === root);
  light.metadata = { skerry: "light" };
  light.parent = root;
}

/** Babylon caches each mesh's lights, so call this when a view is removed, hidden or shown. */
export function reassignViewLights(scene: Scene): void {
  // `setEnabled` tests the light against every mesh again, even if its state is unchanged.
  for (const light of scene.lights.filter(isViewLight)) light.setEnabled(light.isEnabled(false));
}

/** Babylon chooses a mesh's lights before it has a parent, so call this once a new mesh is under its view's root. */
export function reassignLightsOf(mesh: AbstractMesh): void {
  // A change of layer mask makes Babylon choose again.
  const { layerMask } = mesh;
  mesh.layerMask = 0;
  mesh.layerMask = layerMask;
}

function viewLighting(mesh: AbstractMesh): SceneView | undefined {
  const scene = mesh.getScene();
  const owner = mesh.metadata?.skerry ? viewsIn(scene).find(({ root }) => root === mesh.parent) : undefined;
  return owner?.settings.sun ? owner : viewSupplying(scene, "sun");
}
