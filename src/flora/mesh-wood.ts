import { lerp, TURN } from "../core/maths.js";
import { addScaled, cross, dot, normalised, scaled, type Triple } from "../core/triple.js";
import type { AtlasRect } from "./atlas.js";
import type { CrownOcclusion } from "./crown-occlusion.js";
import type { MeshBuilder } from "./plant-mesh.js";
import type { Joint, Limb } from "./plant-structure.js";

/** How finely a limb is meshed. */
export interface TubeDetail {
  readonly sides: number;
  readonly segments: number;
}

/** How far a stem reaches below its foot, as a share of the plant's height, so that it never floats on a slope. */
const ROOT_DEPTH = 0.03;
const MIN_BRIGHTNESS = 0.3;
/** How much the wind shakes a vertex of wood. */
const WIND_FLUTTER = 0;

/** Samples a limb's joints (points on its centre line) evenly, and adds one underground if it stands on the ground. */
export function tubeJointsOf(limb: Limb, { segments }: TubeDetail): Joint[] {
  const count = Math.min(segments, limb.length - 1);
  const joints = Array.from({ length: count + 1 }, (_, index) => limb[Math.round((index * (limb.length - 1)) / count)]);
  const [foot] = joints;
  if (foot.position[1] !== 0) return joints;
  return [
    { ...foot, position: addScaled(foot.position, [0, -1, 0], ROOT_DEPTH), radius: foot.radius * 1.4 },
    ...joints,
  ];
}

/** Adds a trunk or branch as a tube through its joints, with ambient occlusion baked into the vertex colours. */
export function meshLimb(
  mesh: MeshBuilder,
  joints: Limb,
  sides: number,
  bark: AtlasRect,
  occlusion: CrownOcclusion,
): void {
  // A prism with few sides looks thinner than the cylinder round it.
  const radiusScale = Math.PI / sides / Math.sin(Math.PI / sides);
  let across: Triple = [0.8, 0, 0.6];
  joints.forEach(({ position, radius, colour }, index) => {
    const before = joints[Math.max(index - 1, 0)].position;
    const after = joints[Math.min(index + 1, joints.length - 1)].position;
    const along = normalised(addScaled(after, before, -1));
    // Parallel transport: carrying one direction from ring to ring keeps the tube from twisting.
    across = normalised(addScaled(across, along, -dot(across, along)));
    const around = cross(along, across);
    const shaded = scaled(colour, lerp(MIN_BRIGHTNESS, 1, occlusion.at(position).openness));
    // An atlas cannot repeat, so the bark runs up one segment and back down the next.
    const v = bark.v + (index % 2) * bark.size;
    for (let side = 0; side <= sides; side++) {
      const angle = (TURN * side) / sides;
      const normal = addScaled(scaled(across, Math.cos(angle)), around, Math.sin(angle));
      const vertex = mesh.vertexCount;
      mesh.addVertex(
        addScaled(position, normal, radius * radiusScale),
        normal,
        bark.u + (side / sides) * bark.size,
        v,
        shaded,
        WIND_FLUTTER,
      );
      if (index === 0 || side === 0) continue;
      const below = vertex - sides - 1;
      mesh.addTriangle(below - 1, below, vertex);
      // The last ring is all but a point, so one triangle a side closes it.
      if (index < joints.length - 1) mesh.addTriangle(below - 1, vertex, vertex - 1);
    }
  });
}

export function tubeTriangleCount(joints: Limb, sides: number): number {
  return sides * (2 * joints.length - 3);
}
