import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { Scene } from "@babylonjs/core/scene.js";

/** A host's scene with a camera, whose frames each last 16 ms. */
export function hostScene({ x, y, z }, rightHanded = false) {
  const engine = new NullEngine();
  engine.getCaps().instancedArrays = true;
  const scene = new Scene(engine);
  scene.useRightHandedSystem = rightHanded;
  scene.useConstantAnimationDeltaTime = true;
  return { scene, camera: new FreeCamera("host", new Vector3(x, y + 2, z), scene) };
}

export const isGround = (mesh) => mesh.metadata?.skerry === "terrain";

/** The height at which a ray straight down meets a ground mesh. */
export function pickHeight(scene, x, z) {
  return scene.pickWithRay(new Ray(new Vector3(x, 1000, z), Vector3.Down()), isGround).pickedPoint?.y;
}

/** How many objects of each sort a scene has, and how many observers it and its engine have. */
export function census(scene) {
  const observers = (owner) =>
    Object.entries(owner)
      .filter(([, value]) => value instanceof Observable)
      .map(([name, { observers }]) => [name, observers.length]);
  const lists = ["meshes", "materials", "textures", "geometries", "lights", "cameras", "transformNodes"];
  return Object.fromEntries([
    ...lists.map((list) => [list, scene[list].length]),
    ...observers(scene),
    ...observers(scene.getEngine()),
  ]);
}
