import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { CreateTube } from "@babylonjs/core/Meshes/Builders/tubeBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** In metres, with its feet at the origin. Animals go along +z, so a crab is built side on. */
export function createCrabMesh(scene: Scene): Mesh {
  const blob = (x: number, y: number, z: number, [diameterX, diameterY, diameterZ]: number[]): Mesh =>
    Object.assign(CreateSphere("blob", { diameterX, diameterY, diameterZ, segments: 5 }, scene), {
      position: new Vector3(x, y, z),
    });
  const limb = (...joints: number[][]): Mesh =>
    CreateTube(
      "limb",
      { path: joints.map((joint) => Vector3.FromArray(joint)), radius: 0.011, tessellation: 4 },
      scene,
    );
  const sides = [-1, 1].flatMap((side) => [
    ...[-0.06, -0.02, 0.02].map((x) =>
      limb([x, 0.07, 0.09 * side], [1.6 * x, 0.12, 0.17 * side], [2.2 * x, 0, 0.23 * side]),
    ),
    limb([0.05, 0.07, 0.08 * side], [0.11, 0.08, 0.14 * side], [0.16, 0.08, 0.09 * side]),
    blob(0.17, 0.08, 0.07 * side, [0.06, 0.05, 0.09]),
    blob(0.07, 0.125, 0.03 * side, [0.02, 0.04, 0.02]),
  ]);
  const crab = Mesh.MergeMeshes([blob(0, 0.08, 0, [0.17, 0.08, 0.23]), ...sides]) as Mesh;
  const shell = new StandardMaterial("shell", scene);
  shell.diffuseColor.set(0.6, 0.17, 0.08);
  shell.specularColor.set(0.1, 0.1, 0.1);
  crab.material = shell;
  crab.setEnabled(false);
  return crab;
}
