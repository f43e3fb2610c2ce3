import type { Material } from "@babylonjs/core/Materials/material.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { RenderContext } from "./render-context.js";

/** The meshes that have vertices, among a node and its descendants. */
export function meshesUnder(node: TransformNode): Mesh[] {
  return [node, ...node.getChildMeshes()].filter(
    (part): part is Mesh => part instanceof Mesh && part.getTotalVertices() > 0,
  );
}

/**
 * Copies each mesh of a model that the host game gave. Transforms are baked into the vertices, with the node's position
 * as the origin. The host's own meshes are never changed.
 */
export function copyHostMeshes(
  context: RenderContext,
  node: TransformNode,
  tag: string,
  { scale = 1, isShared = false, materialFor = (original: Material): Material => original } = {},
): Mesh[] {
  const { x, y, z } = node.computeWorldMatrix(true).getTranslation();
  const toOrigin = Matrix.Translation(-x, -y, -z).multiply(Matrix.Scaling(scale, scale, scale));
  return meshesUnder(node).map((part) => {
    const material = materialFor(part.material ?? context.scene.defaultMaterial);
    const mesh = isShared ? context.createSharedMesh(tag, material) : context.createMesh(tag, material);
    part.geometry?.copy(mesh.name).applyToMesh(mesh);
    mesh.sideOrientation = part.sideOrientation;
    mesh.bakeTransformIntoVertices(part.computeWorldMatrix(true).multiply(toOrigin));
    mesh.subMeshes = [];
    for (const subMesh of part.subMeshes) subMesh.clone(mesh, mesh);
    return keepHostMaterial(context, mesh);
  });
}

/** Marks a mesh of the view's as having a material of the host's, which is then shaded as the island is. */
export function keepHostMaterial({ shared }: RenderContext, mesh: Mesh): Mesh {
  shared.meshesWithHostMaterials.add(mesh);
  mesh.onDisposeObservable.add(() => shared.meshesWithHostMaterials.delete(mesh));
  return mesh;
}
