import { TURN } from "../../../core/maths.js";
import type { Triple } from "../../../core/triple.js";

export type { Triple };

/** A point on a body's surface. Its colour is sRGB, written 0xrrggbb. */
export interface PatchPoint {
  readonly position: Triple;
  readonly colour: number;
}

/** A smooth patch: each row is joined to the next. Points that coincide share a normal, which closes seams and tips. */
export type Patch = readonly (readonly PatchPoint[])[];

/** The offsets by which the vertex shader animates one point. */
export interface VertexMotion {
  /** At the peak of the gait cycle, and a quarter of a cycle earlier. */
  readonly swing?: Triple;
  readonly lift?: Triple;
  /**
   * Only for a leg: the fraction of a stride by which it leads. `swing` is then the foot's travel on the ground, and
   * `lift` its rise between footfalls.
   */
  readonly phaseOffset?: number;
  /** To the morph target, such as grazing or resting. */
  readonly posture?: Triple;
  /** Whether it morphs as the animal's posture goes from 1 to 2, and not from 0 to 1. */
  readonly isDelayed?: boolean;
}

export interface BodyPart {
  readonly patch: Patch;
  readonly motion: (position: Triple) => VertexMotion;
}

/** An oval cross-section: its centre, half its width and depth, and the colours of its back, sides and belly. */
export type Ring = readonly [
  x: number,
  y: number,
  z: number,
  halfWidth: number,
  halfDepth: number,
  back: number,
  sides?: number,
  belly?: number,
];

/** A limb or torso, lofted through rings that stay level from side to side. Its back is up when it runs toward +z. */
export function tube(sides: number, rings: readonly Ring[]): Patch {
  return rings.map(([x, y, z, halfWidth, halfDepth, back, flank = back, belly = flank], index) => {
    const before = rings[Math.max(index - 1, 0)];
    const after = rings[Math.min(index + 1, rings.length - 1)];
    const rise = Math.atan2(after[1] - before[1], after[2] - before[2]);
    return Array.from({ length: sides + 1 }, (_, side): PatchPoint => {
      const angle = ((side % sides) * TURN) / sides;
      const up = Math.cos(angle);
      return {
        position: [
          x + halfWidth * Math.sin(angle),
          y + halfDepth * up * Math.cos(rise),
          z - halfDepth * up * Math.sin(rise),
        ],
        colour: up > 0.6 ? back : up < -0.3 ? belly : flank,
      };
    });
  });
}

/** A thin fin or fan in one colour, stretched between rows of points. */
export function sheet(colour: number, ...rows: readonly (readonly Triple[])[]): Patch {
  return rows.map((row) => row.map((position) => ({ position, colour })));
}

/** A low bump that faces +x, with a dark centre. */
export function eye([x, y, z]: Triple, radius: number, iris: number): Patch {
  const rim = [0, 1, 2, 3, 4, 0].map((corner): PatchPoint => {
    const angle = (corner * TURN) / 5;
    return { position: [x, y + radius * Math.cos(angle), z - radius * Math.sin(angle)], colour: iris };
  });
  return [rim, rim.map(() => ({ position: [x + radius / 2, y, z], colour: 0x050505 }))];
}

/** The same patch on the other side of the body, still facing outward. */
export function mirrored(patch: Patch): Patch {
  return patch.map((row) =>
    row.map(({ position: [x, y, z], colour }): PatchPoint => ({ position: [-x, y, z], colour })).reverse(),
  );
}

export function offsetTo(from: Triple, to: Triple): Triple {
  return [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
}

/** A part whose morph target is another patch with the same rows. */
export function morphingPart(patch: Patch, posed: Patch, motion: BodyPart["motion"]): BodyPart {
  const [from, to] = [patch, posed].map((rows) => rows.flat().map(({ position }) => position));
  return {
    patch,
    motion: (position) => ({ ...motion(position), posture: offsetTo(position, to[from.indexOf(position)]) }),
  };
}

/** Parts that share one motion. */
export function animatedParts(motion: BodyPart["motion"], ...patches: readonly Patch[]): BodyPart[] {
  return patches.map((patch) => ({ patch, motion }));
}

export function mirroredPair(patch: Patch): Patch[] {
  return [patch, mirrored(patch)];
}
