import { lerp } from "../../../core/maths.js";
import { addScaled, distance, lerpTriples, normalised, type Triple, tripleAt } from "../../../core/triple.js";
import type { AnimalBody } from "./assemble-body.js";
import type { Ring } from "./parts.js";

const BEADS_PER_RING = 4;
/** Metres over which one limb's shading runs into the next's. */
const BLEND = 0.035;

/** Shades limbs as one skin, so that no crease shows where they meet. They are those of the side with x ≥ 0. */
export function smoothJoins(body: AnimalBody, limbs: readonly (readonly Ring[])[]): AnimalBody {
  const beads = limbs.flatMap((rings) =>
    rings.slice(1).flatMap((ring, index) =>
      Array.from({ length: BEADS_PER_RING }, (_, bead) => {
        const [x, y, z, width, depth] = [0, 1, 2, 3, 4].map((part) =>
          lerp(rings[index][part] as number, ring[part] as number, bead / BEADS_PER_RING),
        );
        return { centre: [x, y, z] as Triple, radius: (width + depth) / 2 };
      }),
    ),
  );
  for (let at = 0; at < body.positions.length; at += 3) {
    const [x, y, z] = tripleAt(body.positions, at);
    const place: Triple = [Math.abs(x), y, z];
    let outward: Triple = [0, 0, 0];
    let nearness = 0;
    for (const { centre, radius } of beads) {
      const weight = Math.exp((radius - distance(place, centre)) / BLEND);
      outward = addScaled(outward, normalised(addScaled(place, centre, -1)), weight);
      nearness += weight;
    }
    const [side, up, ahead] = normalised(outward);
    body.normals.set(
      normalised(lerpTriples(tripleAt(body.normals, at), [Math.sign(x) * side, up, ahead], Math.min(0.85, nearness))),
      at,
    );
  }
  return body;
}
