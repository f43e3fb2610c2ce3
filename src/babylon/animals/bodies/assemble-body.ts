import type { Part, SkinPoint, Triple } from "./parts.js";

/**
 * A mesh in metres that faces +z with Y up, wound as Babylon's own meshes are. Each vertex has three offsets with a
 * fourth number each, which `animal-shader.ts` blends: the footfall, 1 for a leg, and 1 for a late part.
 */
export interface AnimalBody {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Linear RGBA. */
  readonly colours: Float32Array;
  readonly indices: Uint16Array;
  readonly swing: Float32Array;
  readonly lift: Float32Array;
  readonly posture: Float32Array;
}

interface Vertex extends SkinPoint {
  readonly move: Part["move"];
}

const STILL: Triple = [0, 0, 0];

export function assembleBody(parts: readonly Part[]): AnimalBody {
  const vertices: Vertex[] = [];
  const indices = parts.flatMap((part) => triangulate(weld(part, vertices)));
  const offsets = vertices.map(({ at, move }) => move(at));
  return {
    positions: new Float32Array(vertices.flatMap(({ at }) => at)),
    normals: smoothNormals(vertices, indices),
    colours: new Float32Array(vertices.flatMap(({ colour }) => linearRgba(colour))),
    indices: new Uint16Array(indices),
    swing: new Float32Array(offsets.flatMap(({ swing = STILL, footfall = 0 }) => [...swing, footfall])),
    lift: new Float32Array(offsets.flatMap(({ lift = STILL, footfall }) => [...lift, Number(footfall !== undefined)])),
    posture: new Float32Array(offsets.flatMap(({ posture = STILL, isLate = false }) => [...posture, Number(isLate)])),
  };
}

/** Adds one vertex for each distinct point of a part, and returns its rows as vertex numbers. */
function weld({ skin, move }: Part, vertices: Vertex[]): number[][] {
  const numbers = new Map<string, number>();
  return skin.map((row) =>
    row.map((point) => {
      const key = point.at.join();
      const number = numbers.get(key) ?? vertices.push({ ...point, move }) - 1;
      numbers.set(key, number);
      return number;
    }),
  );
}

function triangulate(rows: readonly number[][]): number[] {
  const triangles: number[][] = [];
  for (let row = 1; row < rows.length; row++) {
    const [near, far] = [rows[row - 1], rows[row]];
    for (let side = 1; side < near.length; side++) {
      triangles.push([near[side - 1], near[side], far[side]], [near[side - 1], far[side], far[side - 1]]);
    }
  }
  return triangles.filter((corners) => new Set(corners).size === 3).flat();
}

function smoothNormals(vertices: readonly Vertex[], indices: readonly number[]): Float32Array {
  const sums = vertices.map(() => [0, 0, 0]);
  for (let first = 0; first < indices.length; first += 3) {
    const corners = indices.slice(first, first + 3);
    const [a, b, c] = corners.map((corner) => vertices[corner].at);
    for (let axis = 0; axis < 3; axis++) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const area = (c[u] - a[u]) * (b[v] - a[v]) - (c[v] - a[v]) * (b[u] - a[u]);
      for (const corner of corners) sums[corner][axis] += area;
    }
  }
  return new Float32Array(sums.flatMap((sum) => sum.map((value) => value / Math.hypot(...sum))));
}

function linearRgba(colour: number): number[] {
  return [...[16, 8, 0].map((shift) => (((colour >> shift) & 0xff) / 0xff) ** 2.2), 1];
}
