import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";

/**
 * Gives a mesh one quad for its shader to spread out, by the `corner` attribute. The positions are all zero, so a pass
 * that does not run that shader draws nothing, and not a slab.
 */
export function makeBillboard(mesh: Mesh): Mesh {
  Object.assign(new VertexData(), { positions: new Float32Array(12), indices: [0, 1, 2, 0, 2, 3] }).applyToMesh(mesh);
  mesh.setVerticesData("corner", [-1, -1, 1, -1, 1, 1, -1, 1], false, 2);
  return mesh;
}
