import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { Light } from "@babylonjs/core/Lights/light.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type SceneView, viewSupplying, viewsIn } from "../scene-views.js";

// A scene may hold several views of islands, each with a sun. No mesh is lit by more than one of them: a view's sun
// lights that view's meshes, and the oldest view's also lights the host's meshes and any view that has no sun.

const DAYLIGHT_PRIORITY = 1e6;

/** Whether a view made the light, and not the host game. */
export function isViewLight(light: Light): boolean {
  return light.metadata?.skerry === "light";
}

/** The host's first directional light, which a view with no sun of its own follows. */
export function hostSunOf(scene: Scene): DirectionalLight | undefined {
  return scene.lights.find(
    (light): light is DirectionalLight => light instanceof DirectionalLight && light.isEnabled() && !isViewLight(light),
  );
}

/** Makes a light part of the view with this root, and limits it to the meshes that the view should light. */
export function addViewLight(light: Light, root: TransformNode): void {
  const passesHostFilters = light.canAffectMesh.bind(light);
  light.canAffectMesh = (mesh) => passesHostFilters(mesh) && (!mesh || viewLighting(mesh)?.root === root);
  light.metadata = { skerry: "light" };
  light.parent = root;
  // A material takes only the first few of a mesh's lights, and the host's lamps may be older than the sun.
  light.renderPriority = DAYLIGHT_PRIORITY;
  reassignViewLights(root.getScene());
}

/** Babylon caches each mesh's lights, so call this when a view is removed, hidden or shown. */
export function reassignViewLights(scene: Scene): void {
  for (const mesh of scene.meshes) reassignLightsOf(mesh);
}

/** Babylon chooses a mesh's lights before it has a parent, so call this once a new mesh is under its view's root. */
export function reassignLightsOf(mesh: AbstractMesh): void {
  mesh._resyncLightSources();
}

function viewLighting(mesh: AbstractMesh): SceneView | undefined {
  const scene = mesh.getScene();
  const owner = mesh.metadata?.skerry ? viewsIn(scene).find(({ root }) => root === mesh.parent) : undefined;
  return owner?.settings.sun ? owner : viewSupplying(scene, "sun");
}
