import { TURN } from "../../../core/maths.js";
import type { Triple } from "../../../core/triple.js";

export type { Triple };

/** A point of skin. Its colour is sRGB, written 0xrrggbb. */
export interface SkinPoint {
  readonly at: Triple;
  readonly colour: number;
}

/** A smooth patch: each row is joined to the next. Points that coincide share a normal, which closes seams and tips. */
export type Skin = readonly (readonly SkinPoint[])[];

/** How one point moves. See `AnimalBody`. */
export interface Offsets {
  /** At the height of the beat, and a quarter of a beat before. */
  readonly swing?: Triple;
  readonly lift?: Triple;
  /** For a leg: the share of a stride by which it is ahead. Its `swing` is then planted, and its `lift` is between footfalls. */
  readonly footfall?: number;
  readonly posture?: Triple;
  /** Whether it moves as the posture goes from 1 to 2, and not from 0 to 1. */
  readonly isLate?: boolean;
}

export interface Part {
  readonly skin: Skin;
  readonly move: (at: Triple) => Offsets;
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

/** A limb or trunk through rings that stay level from side to side. Its back is up when it runs toward +z. */
export function tube(sides: number, rings: readonly Ring[]): Skin {
  return rings.map(([x, y, z, halfWidth, halfDepth, back, flank = back, belly = flank], index) => {
    const before = rings[Math.max(index - 1, 0)];
    const after = rings[Math.min(index + 1, rings.length - 1)];
    const rise = Math.atan2(after[1] - before[1], after[2] - before[2]);
    return Array.from({ length: sides + 1 }, (_, side): SkinPoint => {
      const angle = ((side % sides) * TURN) / sides;
      const up = Math.cos(angle);
      return {
        at: [x + halfWidth * Math.sin(angle), y + halfDepth * up * Math.cos(rise), z - halfDepth * up * Math.sin(rise)],
        colour: up > 0.6 ? back : up < -0.3 ? belly : flank,
      };
    });
  });
}

/** A thin fin or fan in one colour, stretched between rows of points. */
export function sheet(colour: number, ...rows: readonly (readonly Triple[])[]): Skin {
  return rows.map((row) => row.map((at) => ({ at, colour })));
}

/** A low bump that faces +x, with a dark centre. */
export function eye([x, y, z]: Triple, radius: number, iris: number): Skin {
  const rim = [0, 1, 2, 3, 4, 0].map((corner): SkinPoint => {
    const angle = (corner * TURN) / 5;
    return { at: [x, y + radius * Math.cos(angle), z - radius * Math.sin(angle)], colour: iris };
  });
  return [rim, rim.map(() => ({ at: [x + radius / 2, y, z], colour: 0x050505 }))];
}

/** The same skin on the other side of the body, still facing outward. */
export function mirrored(skin: Skin): Skin {
  return skin.map((row) => row.map(({ at: [x, y, z], colour }): SkinPoint => ({ at: [-x, y, z], colour })).reverse());
}

export function offsetTo(from: Triple, to: Triple): Triple {
  return [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
}

/** A part whose posture is another skin with the same rows. */
export function morphing(skin: Skin, posed: Skin, move: Part["move"]): Part {
  const [from, to] = [skin, posed].map((rows) => rows.flat().map(({ at }) => at));
  return { skin, move: (at) => ({ ...move(at), posture: offsetTo(at, to[from.indexOf(at)]) }) };
}

/** Parts that all move by one rule. */
export function moving(move: Part["move"], ...skins: readonly Skin[]): Part[] {
  return skins.map((skin) => ({ skin, move }));
}

export function pair(skin: Skin): Skin[] {
  return [skin, mirrored(skin)];
}
