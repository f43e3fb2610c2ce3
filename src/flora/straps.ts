import { addScaled, type Triple } from "../core/triple.js";
import type { Region } from "./atlas.js";
import type { Card } from "./cards.js";
import type { MeshBuilder } from "./plant-mesh.js";

/** Radians by which a leaf has turned from its heading, in each third of its length. */
const ARCH = [0, 0.5, 1.35];
/** Half the width at the start of each third. The last comes to a point. */
const HALF_WIDTHS = [0.3, 0.5, 0.42];
const WHITE: Triple = [1, 1, 1];

/** A strap's triangles at the near level. At the far level it is one. */
export const STRAP_TRIANGLES = 2 * ARCH.length - 1;

/** The midrib of a long leaf that arches away from its upper side, from base to tip. */
export function midribOf({ centre, heading, up, length }: Card): Triple[] {
  const points = [addScaled(centre, heading, -length / 2)];
  const piece = length / ARCH.length;
  for (const [index, angle] of ARCH.entries()) {
    points.push(addScaled(addScaled(points[index], heading, piece * Math.cos(angle)), up, -piece * Math.sin(angle)));
  }
  return points;
}

export function meshStrap(mesh: MeshBuilder, card: Card, region: Region, level: 0 | 1): void {
  const midrib = midribOf(card);
  const first = mesh.vertexCount;
  const add = (joint: number, across: number): void => {
    const along = 0.1 + (0.8 * joint) / ARCH.length;
    const shift = 0.1 * Math.sign(across);
    const position = addScaled(midrib[joint], card.left, across * card.width);
    const [u, v] = [region.u + (along - shift) * region.size, region.v + (along + shift) * region.size];
    mesh.addVertex(position, card.up, u, v, WHITE, 0);
    const last = mesh.vertexCount - 1;
    if (last >= first + 2) mesh.addTriangle(last - 2, last - 1, last);
  };
  // One triangle stands in for several leaves, so it is broader.
  for (const [joint, half] of (level === 0 ? HALF_WIDTHS : [1.2]).entries()) {
    add(joint, -half);
    add(joint, half);
  }
  add(ARCH.length, 0);
}
