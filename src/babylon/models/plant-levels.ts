import { type Albedo, sampleTriangle, tintOf } from "./albedo.js";
import { changedVertices, type ModelPart, triangleCountOf } from "./model-parts.js";
import { simplify } from "./simplify.js";

// Makes a coarse level and a snag from a host's plant.

/** A part with its colour. */
export interface PaintedPart extends ModelPart {
  readonly albedo: Albedo;
}

/** Triangles that hang together, by where each starts in the part's indices. */
interface Piece {
  readonly starts: number[];
  readonly isFoliage: boolean;
}

/** A piece of foliage with no more triangles than this is a leaf or a card, which simplifying would only erase. */
const MAX_LEAF_TRIANGLES = 32;
/** Fewer leaves than this are too few to thin out, and none is thinned to under this share. */
const [MIN_LEAVES, MIN_LEAF_SHARE] = [24, 1 / 6];
/** Foliage has this much more green than red or blue. */
const GREENNESS = 1.1;
const GOLDEN_RATIO = 0.618034;

/** The wood alone. */
export function snagOf(parts: readonly PaintedPart[]): PaintedPart[] {
  const wood = parts.map((part) => ({
    ...part,
    indices: indicesOf(
      part,
      piecesOf(part).filter(({ isFoliage }) => !isFoliage),
    ),
  }));
  return wood.filter(({ indices }) => indices.length > 0);
}

/** The same plant in about this many triangles. */
export async function coarsen(parts: readonly PaintedPart[], triangles: number): Promise<readonly PaintedPart[]> {
  const share = triangles / triangleCountOf(parts);
  if (share >= 1) return parts;
  const coarse = await Promise.all(
    parts.map(async (part) => {
      const pieces = piecesOf(part);
      const small = pieces.filter(({ isFoliage, starts }) => isFoliage && starts.length <= MAX_LEAF_TRIANGLES);
      const leaves = new Set(small.length < MIN_LEAVES ? [] : small);
      const positions = Float32Array.from(part.vertices.positions ?? []);
      const rest = await simplify(
        indicesOf(
          part,
          pieces.filter((piece) => !leaves.has(piece)),
        ),
        positions,
        share,
      );
      const kept = thinOut(part, [...leaves], Math.max(share, MIN_LEAF_SHARE), positions);
      const vertices = changedVertices(part.vertices, { positions });
      return { ...part, vertices, indices: Uint32Array.from([...rest, ...kept]) };
    }),
  );
  return coarse.filter(({ indices }) => indices.length > 0);
}

/**
 * Stochastic simplification, after Cook, Halstead, Planck and Ryu (2007): keeps a share of the leaves, and enlarges each
 * in `positions` so that together they cover as much as before.
 */
function thinOut(part: PaintedPart, leaves: readonly Piece[], share: number, positions: Float32Array): Uint32Array {
  const kept = leaves.filter((_, index) => (index * GOLDEN_RATIO) % 1 < share);
  for (const leaf of kept) {
    const vertices = [...new Set(indicesOf(part, [leaf]))];
    for (let axis = 0; axis < 3; axis++) {
      const middle = vertices.reduce((sum, vertex) => sum + positions[3 * vertex + axis], 0) / vertices.length;
      for (const vertex of vertices)
        positions[3 * vertex + axis] = middle + (positions[3 * vertex + axis] - middle) / Math.sqrt(share);
    }
  }
  return indicesOf(part, kept);
}

function indicesOf({ indices }: ModelPart, pieces: readonly Piece[]): Uint32Array {
  return Uint32Array.from(
    pieces.flatMap(({ starts }) => starts.flatMap((start) => [...indices.subarray(start, start + 3)])),
  );
}

/** Connected components, by union-find. Vertices in one place count as one, since a seam or a hard edge splits them. */
function piecesOf(part: PaintedPart): Piece[] {
  const { indices, vertices } = part;
  const positions = vertices.positions as ArrayLike<number>;
  const firstAt = new Map<string, number>();
  const parents = Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const place = `${positions[3 * vertex]} ${positions[3 * vertex + 1]} ${positions[3 * vertex + 2]}`;
    if (!firstAt.has(place)) firstAt.set(place, vertex);
    return firstAt.get(place) as number;
  });
  const rootOf = (vertex: number): number => {
    let root = vertex;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  for (let start = 0; start < indices.length; start += 3)
    for (const corner of [1, 2]) parents[rootOf(indices[start + corner])] = rootOf(indices[start]);
  const byRoot = new Map<number, number[]>();
  for (let start = 0; start < indices.length; start += 3) {
    const starts = byRoot.get(rootOf(indices[start])) ?? [];
    byRoot.set(rootOf(indices[start]), starts);
    starts.push(start);
  }
  return [...byRoot.values()].map((starts) => ({
    starts,
    isFoliage: 2 * starts.filter((start) => looksLikeFoliage(part, start)).length >= starts.length,
  }));
}

function looksLikeFoliage(part: PaintedPart, start: number): boolean {
  const { colour, coverage } = sampleTriangle(part, part.albedo, start);
  const [red, green, blue] = tintOf(part, part.albedo, part.indices[start]).map(
    (tint, channel) => tint * colour[channel],
  );
  return coverage < 1 || green > GREENNESS * Math.max(red, blue);
}
