import { CreateIcoSphereVertexData } from "@babylonjs/core/Meshes/Builders/icoSphereBuilder.js";
import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { randomAt } from "../../core/hash.js";
import { addScaled, dot, normalised, scaled, type Triple, tripleAt } from "../../core/triple.js";

const FACE_COUNT = 15;
/** The higher, the crisper the edges between faces. */
const SHARPNESS = 22;

/** The planes that a stone of radius about 1 is cut by, each as its normal divided by its distance. */
const CUT_PLANES = Array.from({ length: FACE_COUNT }, (_, face): Triple => {
  const y = 1 - (2 * face + 1) / FACE_COUNT;
  const angle = 2.4 * face + randomAt(1, face, 0);
  const normal = normalised([Math.sqrt(1 - y * y) * Math.cos(angle), y, Math.sqrt(1 - y * y) * Math.sin(angle)]);
  return scaled(normal, 1 / (0.66 + 0.4 * randomAt(2, face, 0)));
});

/**
 * A block with worn edges: an icosphere projected onto the smooth intersection of the cutting planes. It has 20 ×
 * `subdivisions`² triangles, and the same shape however many that is.
 */
export function createStoneGeometry(subdivisions: number): VertexData {
  const shape = CreateIcoSphereVertexData({ radius: 1, subdivisions, flat: false });
  const sphere = shape.positions as number[];
  const [positions, normals]: number[][] = [[], []];
  for (let offset = 0; offset < sphere.length; offset += 3) {
    const direction = normalised(tripleAt(sphere, offset));
    const weights = CUT_PLANES.map((plane) => Math.max(0, dot(plane, direction)) ** SHARPNESS);
    positions.push(...scaled(direction, weights.reduce((sum, weight) => sum + weight) ** (-1 / SHARPNESS)));
    normals.push(
      ...normalised(CUT_PLANES.reduce((sum, plane, face) => addScaled(sum, plane, weights[face]), [0, 0, 0])),
    );
  }
  return Object.assign(shape, { positions, normals, uvs: null });
}
