import type { Material } from "@babylonjs/core/Materials/material.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { RenderContext } from "../render-context.js";

/** A copy of those triangles of a host's model that one material draws. The host's own meshes are never changed. */
export interface ModelPart {
  readonly material: Material;
  readonly sideOrientation: number;
  readonly vertices: VertexData;
  readonly indices: Uint32Array;
}

/**
 * The meshes and instances that have triangles, among a node and its descendants. A level of detail does not count. Nor
 * does an invisible mesh, such as a collider's, unless the whole model is hidden that way.
 */
export function meshesUnder(node: TransformNode): AbstractMesh[] {
  const all = [node as AbstractMesh, ...node.getChildMeshes()];
  const solid = all.filter(
    (mesh) => mesh.getTotalVertices?.() > 0 && !mesh.isBlocked && !mesh.getClassName().includes("Lines"),
  );
  return solid.some(({ isVisible }) => isVisible) ? solid.filter(({ isVisible }) => isVisible) : solid;
}

/** From the scene's space to the model's, which has the node's position as its origin, and keeps its rotation and scale. */
export function toModelSpace(node: TransformNode): Matrix {
  const { x, y, z } = node.computeWorldMatrix(true).getTranslation();
  return Matrix.Translation(-x, -y, -z);
}

/** The mesh that holds a mesh's or an instance's geometry. */
export function sourceOf(mesh: AbstractMesh): Mesh {
  return (mesh as InstancedMesh).sourceMesh ?? mesh;
}

/** One part for each of a mesh's materials, in the mesh's own space. */
export function partsOfMesh(mesh: Mesh): ModelPart[] {
  return mesh.subMeshes.map((subMesh) => {
    const vertices = VertexData.ExtractFromMesh(mesh, true, true);
    const count = mesh.getTotalVertices();
    const all = vertices.indices?.length ? vertices.indices : Array.from({ length: count }, (_, index) => index);
    const indices = Uint32Array.from(
      mesh.subMeshes.length > 1 ? all.slice(subMesh.indexStart, subMesh.indexStart + subMesh.indexCount) : all,
    );
    if (!vertices.normals) {
      vertices.normals = [];
      VertexData.ComputeNormals(vertices.positions, indices, vertices.normals);
    }
    const material = subMesh.getMaterial() ?? mesh.getScene().defaultMaterial;
    return { material, sideOrientation: mesh.sideOrientation, vertices: Object.assign(vertices, { indices }), indices };
  });
}

/** A model's parts as it stands, without bones. `geometryOf` may swap a mesh for another, such as a level of detail. */
export function readModel(node: TransformNode, scale = 1, geometryOf = sourceOf): ModelPart[] {
  const toModel = toModelSpace(node).multiply(Matrix.Scaling(scale, scale, scale));
  const parts = meshesUnder(node).flatMap((mesh) => {
    const transform = mesh.computeWorldMatrix(true).multiply(toModel);
    const copies = mesh.hasThinInstances ? (mesh as Mesh).thinInstanceGetWorldMatrices() : [Matrix.Identity()];
    return copies.flatMap((copy) =>
      partsOfMesh(geometryOf(mesh)).map((part) => placed(part, copy.multiply(transform))),
    );
  });
  return mergeParts(parts);
}

function placed(part: ModelPart, transform: Matrix): ModelPart {
  const noBones = {
    matricesIndices: null,
    matricesWeights: null,
    matricesIndicesExtra: null,
    matricesWeightsExtra: null,
  };
  const { normals } = Object.assign(part.vertices, noBones).transform(transform);
  for (let start = 0; normals && start < normals.length; start += 3) {
    const length = Math.hypot(normals[start], normals[start + 1], normals[start + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) normals[start + axis] /= length;
  }
  return part;
}

/** Joins the parts that can share a draw call. */
export function mergeParts(parts: readonly ModelPart[]): ModelPart[] {
  const groups = new Map<string, ModelPart[]>();
  for (const part of parts) {
    const kinds = Object.entries(part.vertices).flatMap(([kind, values]) =>
      typeof values === "object" && values?.length ? kind : [],
    );
    const key = `${part.material.uniqueId} ${part.sideOrientation} ${kinds.sort()}`;
    groups.set(key, [...(groups.get(key) ?? []), part]);
  }
  return [...groups.values()].map(([first, ...others]) => {
    const vertices =
      others.length > 0
        ? first.vertices.merge(
            others.map((other) => other.vertices),
            true,
          )
        : first.vertices;
    return { ...first, vertices, indices: Uint32Array.from(vertices.indices ?? []) };
  });
}

/** It shares the arrays that are not changed. */
export function changedVertices(vertices: VertexData, changes: Partial<VertexData>): VertexData {
  // Only the arrays, since one of its other fields is a method that is bound to it.
  const arrays = Object.entries(vertices).filter(([, values]) => Array.isArray(values) || ArrayBuffer.isView(values));
  return Object.assign(new VertexData(), Object.fromEntries(arrays), changes);
}

export function triangleCountOf(parts: readonly ModelPart[]): number {
  return parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
}

/** Fills one of the view's meshes with a part. */
export function applyPart(context: RenderContext, { vertices, indices, sideOrientation }: ModelPart, mesh: Mesh): Mesh {
  changedVertices(vertices, { indices }).applyToMesh(mesh);
  mesh.sideOrientation = sideOrientation;
  return keepHostMaterial(context, mesh);
}

/** Marks a mesh of the view's as having a material of the host's, which is then shaded as the island is. */
export function keepHostMaterial({ shared }: RenderContext, mesh: Mesh): Mesh {
  shared.meshesWithHostMaterials.add(mesh);
  mesh.onDisposeObservable.add(() => shared.meshesWithHostMaterials.delete(mesh));
  return mesh;
}
