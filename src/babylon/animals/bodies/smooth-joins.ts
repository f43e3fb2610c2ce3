import { lerp } from "../../../core/maths.js";
import { addScaled, distance, lerpTriples, normalised, type Triple, tripleAt } from "../../../core/triple.js";
import type { AnimalBody } from "./assemble-body.js";
import type { Ring } from "./parts.js";

const SPHERES_PER_RING = 4;
/** The distance over which one limb's shading blends into the next's. */
const BLEND_METRES = 0.035;

/**
 * Hides the creases where limbs meet. Each limb is treated as a chain of spheres, and normals are bent toward those of
 * the spheres' smooth union, as with metaballs. Give the limbs of the side with x ≥ 0: the other side is mirrored.
 */
export function smoothJoins(body: AnimalBody, limbs: readonly (readonly Ring[])[]): AnimalBody {
  const spheres = limbs.flatMap((rings) =>
    rings.slice(1).flatMap((ring, index) =>
      Array.from({ length: SPHERES_PER_RING }, (_, step) => {
        const [x, y, z, width, depth] = [0, 1, 2, 3, 4].map((part) =>
          lerp(rings[index][part] as number, ring[part] as number, step / SPHERES_PER_RING),
        );
        return { centre: [x, y, z] as Triple, radius: (width + depth) / 2 };
      }),
    ),
  );
  for (let offset = 0; offset < body.positions.length; offset += 3) {
    const [x, y, z] = tripleAt(body.positions, offset);
    const position: Triple = [Math.abs(x), y, z];
    let outward: Triple = [0, 0, 0];
    let totalWeight = 0;
    for (const { centre, radius } of spheres) {
      const weight = Math.exp((radius - distance(position, centre)) / BLEND_METRES);
      outward = addScaled(outward, normalised(addScaled(position, centre, -1)), weight);
      totalWeight += weight;
    }
    const [side, up, ahead] = normalised(outward);
    body.normals.set(
      normalised(
        lerpTriples(tripleAt(body.normals, offset), [Math.sign(x) * side, up, ahead], Math.min(0.85, totalWeight)),
      ),
      offset,
    );
  }
  return body;
}
