import { CreateIcoSphereVertexData } from "@babylonjs/core/Meshes/Builders/icoSphereBuilder.js";
import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { randomAt } from "../../core/hash.js";
import { addScaled, dot, normalised, scaled, type Triple, tripleAt } from "../../core/triple.js";

const FACES = 15;
/** The higher, the crisper the edges between faces. */
const SHARPNESS = 22;

/** The planes that a stone of radius about 1 is cut by, each as its normal divided by its distance. */
const CUTS = Array.from({ length: FACES }, (_, face): Triple => {
  const y = 1 - (2 * face + 1) / FACES;
  const angle = 2.4 * face + randomAt(1, face, 0);
  const normal = normalised([Math.sqrt(1 - y * y) * Math.cos(angle), y, Math.sqrt(1 - y * y) * Math.sin(angle)]);
  return scaled(normal, 1 / (0.66 + 0.4 * randomAt(2, face, 0)));
});

/** A block with worn edges. It has 20 triangles times the square of `fineness`, and one shape at any. */
export function shapeStone(fineness: number): VertexData {
  const shape = CreateIcoSphereVertexData({ radius: 1, subdivisions: fineness, flat: false });
  const sphere = shape.positions as number[];
  const [positions, normals]: number[][] = [[], []];
  for (let at = 0; at < sphere.length; at += 3) {
    const way = normalised(tripleAt(sphere, at));
    const holds = CUTS.map((cut) => Math.max(0, dot(cut, way)) ** SHARPNESS);
    positions.push(...scaled(way, holds.reduce((sum, hold) => sum + hold) ** (-1 / SHARPNESS)));
    normals.push(...normalised(CUTS.reduce((sum, cut, face) => addScaled(sum, cut, holds[face]), [0, 0, 0])));
  }
  return Object.assign(shape, { positions, normals, uvs: null });
}
