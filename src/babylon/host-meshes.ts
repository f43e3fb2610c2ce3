import type { Material } from "@babylonjs/core/Materials/material.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Stage } from "./stage.js";

/** The node, and all below it, that have triangles. */
export function partsOf(node: TransformNode): Mesh[] {
  return [node, ...node.getChildMeshes()].filter(
    (part): part is Mesh => part instanceof Mesh && part.getTotalVertices() > 0,
  );
}

/** A copy of each part of a host's model, with the node's origin at 0. The host's own are never changed. */
export function copyParts(
  stage: Stage,
  node: TransformNode,
  kind: string,
  { scale = 1, materialFor = (original: Material): Material => original } = {},
): Mesh[] {
  const { x, y, z } = node.computeWorldMatrix(true).getTranslation();
  const toOrigin = Matrix.Translation(-x, -y, -z).multiply(Matrix.Scaling(scale, scale, scale));
  return partsOf(node).map((part) => {
    const mesh = stage.createMesh(kind, materialFor(part.material ?? stage.scene.defaultMaterial));
    part.geometry?.copy(mesh.name).applyToMesh(mesh);
    mesh.sideOrientation = part.sideOrientation;
    mesh.bakeTransformIntoVertices(part.computeWorldMatrix(true).multiply(toOrigin));
    mesh.subMeshes = [];
    for (const subMesh of part.subMeshes) subMesh.clone(mesh, mesh);
    return mesh;
  });
}
