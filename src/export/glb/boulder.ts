import { randomAt } from "../../core/hash.js";
import { addScaled, cross, dot, normalised, scaled, type Triple } from "../../core/triple.js";
import type { Shape } from "./model-writer.js";

const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** A stone of radius about 1: an icosahedron with flat faces and uneven corners. */
export function meshBoulder(): Shape {
  const ways = [-1, 1].flatMap((short) =>
    [-GOLDEN, GOLDEN].flatMap((long) => [
      normalised([0, short, long]),
      normalised([short, long, 0]),
      normalised([long, 0, short]),
    ]),
  );
  const corners = ways.map((way, corner) => scaled(way, 0.85 + 0.35 * randomAt(0, corner, 0)));
  const laterNeighbours = (a: number): number[] => [...ways.keys()].filter((b) => b > a && dot(ways[a], ways[b]) > 0);
  const faces = [...ways.keys()].flatMap((a) =>
    laterNeighbours(a).flatMap((b) =>
      laterNeighbours(a)
        .filter((c) => dot(ways[b], ways[c]) > 0 && dot(cross(ways[a], ways[b]), ways[c]) > 1e-6)
        .map((c) => [corners[a], corners[b], corners[c]]),
    ),
  );
  const normalOf = ([a, b, c]: Triple[]): Triple => normalised(cross(addScaled(b, a, -1), addScaled(c, a, -1)));
  return {
    positions: faces.flat(2),
    normals: faces.flatMap((face) => face.flatMap(() => normalOf(face))),
    indices: [...faces.flat().keys()],
  };
}
