import { randomAt } from "../../core/hash.js";
import { addScaled, cross, dot, normalised, scaled, type Triple } from "../../core/triple.js";
import type { MeshData } from "./model-writer.js";

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const MIN_RADIUS = 0.85;
const RADIUS_RANGE = 0.35;
const HASH_SEED = 0;

/** A boulder of radius about 1: a flat-shaded icosahedron, with each corner at a random distance from the centre. */
export function meshBoulder(): MeshData {
  // An icosahedron's twelve corners are those of three golden rectangles at right angles to each other.
  const directions = [-1, 1].flatMap((short) =>
    [-GOLDEN_RATIO, GOLDEN_RATIO].flatMap((long) => [
      normalised([0, short, long]),
      normalised([short, long, 0]),
      normalised([long, 0, short]),
    ]),
  );
  const corners = directions.map((direction, corner) =>
    scaled(direction, MIN_RADIUS + RADIUS_RANGE * randomAt(HASH_SEED, corner, 0)),
  );
  // Two corners share an edge if they are less than 90° apart. Taking only higher indices finds each face once.
  const higherNeighbours = (a: number): number[] =>
    [...directions.keys()].filter((b) => b > a && dot(directions[a], directions[b]) > 0);
  // A face is three corners that all share edges, in the order that is anticlockwise from outside.
  const faces = [...directions.keys()].flatMap((a) =>
    higherNeighbours(a).flatMap((b) =>
      higherNeighbours(a)
        .filter(
          (c) =>
            dot(directions[b], directions[c]) > 0 && dot(cross(directions[a], directions[b]), directions[c]) > 1e-6,
        )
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
