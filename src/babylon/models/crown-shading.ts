import { clamp, lerp } from "../../core/maths.js";
import { changedVertices } from "./model-parts.js";
import type { PaintedPart } from "./plant-levels.js";

// A near plant shades itself through the shadow map. Further off that is lost, and a wood would look flat.

/** The share of light that reaches the bottom and the heart of a crown, and its top and its rim. */
const [DARKEST, BRIGHTEST] = [0.25, 0.85];
/** How far the normals of an impostor lean out from the middle of its crown, beside their own length of 1. */
const ROUNDING = 1.5;

/** The box round the outer half of a plant, which is its crown. */
function crownOf(parts: readonly PaintedPart[]): { radius: number; base: number } {
  const points = parts.flatMap(({ indices, vertices: { positions } }) =>
    Array.from(indices, (vertex) => [0, 1, 2].map((axis) => positions?.[3 * vertex + axis] ?? 0)),
  );
  const radius = points.reduce((most, [x, , z]) => Math.max(most, Math.hypot(x, z)), 1e-3);
  const base = points.reduce((least, [x, y, z]) => (Math.hypot(x, z) > radius / 2 ? Math.min(least, y) : least), 0.9);
  return { radius, base };
}

/** Bakes ambient occlusion into the vertices' colours, and with `rounds` bends their normals, as if the crown were a ball. */
export function shadeCrown(parts: readonly PaintedPart[], rounds: boolean): PaintedPart[] {
  const { radius, base } = crownOf(parts);
  return parts.map((part) => {
    const positions = part.vertices.positions as ArrayLike<number>;
    const colors = Float32Array.from(part.vertices.colors ?? Array((4 * positions.length) / 3).fill(1));
    const normals = Float32Array.from(part.vertices.normals ?? []);
    const gamma = part.material.getClassName() === "StandardMaterial" ? 1 / 2.2 : 1;
    for (let vertex = 0; 3 * vertex < positions.length; vertex++) {
      const [x, z] = [positions[3 * vertex] / radius, positions[3 * vertex + 2] / radius];
      const height = (positions[3 * vertex + 1] - base) / (1 - base);
      // The trunk below the crown stands in the open.
      const openness = clamp(height < 0 ? -2 * height : 0.9 * height + 0.5 * Math.hypot(x, z), 0, 1);
      const outward = [x, Math.max(0, 1.5 * height - 0.5), z];
      const side = Math.sign(outward.reduce((sum, part, axis) => sum + part * normals[3 * vertex + axis], 0)) || 1;
      for (let axis = 0; axis < 3; axis++) {
        colors[4 * vertex + axis] *= lerp(DARKEST, BRIGHTEST, openness) ** gamma;
        if (rounds) normals[3 * vertex + axis] = side * normals[3 * vertex + axis] + ROUNDING * outward[axis];
      }
    }
    return { ...part, vertices: changedVertices(part.vertices, { colors, normals }) };
  });
}
