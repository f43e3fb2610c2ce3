import { addScaled, type Triple } from "../core/triple.js";
import type { AtlasRect } from "./atlas.js";
import type { FoliageCard } from "./foliage-cards.js";
import type { MeshBuilder } from "./plant-mesh.js";

/** Radians by which a leaf has turned from its heading, in each third of its length. */
const ARCH_RADIANS = [0, 0.5, 1.35];
/** Half the width at the start of each third. The last comes to a point. */
const HALF_WIDTHS = [0.3, 0.5, 0.42];
const WHITE: Triple = [1, 1, 1];

/** A long leaf's triangles at the near level of detail. At the far level it is one triangle. */
export const LONG_LEAF_TRIANGLES = 2 * ARCH_RADIANS.length - 1;

/** The midrib of a long leaf that arches away from its upper side, from base to tip. */
export function midribOf({ centre, heading, up, length }: FoliageCard): Triple[] {
  const points = [addScaled(centre, heading, -length / 2)];
  const piece = length / ARCH_RADIANS.length;
  for (const [index, angle] of ARCH_RADIANS.entries()) {
    points.push(addScaled(addScaled(points[index], heading, piece * Math.cos(angle)), up, -piece * Math.sin(angle)));
  }
  return points;
}

/** Adds a long leaf, such as wheat's, as a triangle strip along its midrib. Level 0 is near, and 1 far. */
export function meshLongLeaf(mesh: MeshBuilder, card: FoliageCard, rect: AtlasRect, level: 0 | 1): void {
  const midrib = midribOf(card);
  const first = mesh.vertexCount;
  const add = (joint: number, across: number): void => {
    // The leaf's texture runs along the diagonal of its square in the atlas.
    const along = 0.1 + (0.8 * joint) / ARCH_RADIANS.length;
    const shift = 0.1 * Math.sign(across);
    const position = addScaled(midrib[joint], card.left, across * card.width);
    const [u, v] = [rect.u + (along - shift) * rect.size, rect.v + (along + shift) * rect.size];
    const windFlutter = 0;
    mesh.addVertex(position, card.up, u, v, WHITE, windFlutter);
    const last = mesh.vertexCount - 1;
    if (last >= first + 2) mesh.addTriangle(last - 2, last - 1, last);
  };
  // One triangle stands in for several leaves, so it is broader.
  for (const [joint, halfWidth] of (level === 0 ? HALF_WIDTHS : [1.2]).entries()) {
    add(joint, -halfWidth);
    add(joint, halfWidth);
  }
  add(ARCH_RADIANS.length, 0);
}
