import type { BodyPart, PatchPoint, Triple } from "./parts.js";

/** An animal's mesh, in metres, facing +z with Y up and wound as Babylon's own meshes are. */
export interface AnimalBody {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Linear RGBA. */
  readonly colours: Float32Array;
  readonly indices: Uint16Array;
  /** Per vertex: its offset at the peak of the gait cycle, then its leg's phase offset. */
  readonly swing: Float32Array;
  /** Per vertex: its offset a quarter of a cycle earlier, then 1 if it is on a leg. */
  readonly lift: Float32Array;
  /** Per vertex: its offset to the morph target, such as grazing, then 1 if it morphs after the rest of the body. */
  readonly posture: Float32Array;
}

interface Vertex extends PatchPoint {
  readonly motion: BodyPart["motion"];
}

const NO_OFFSET: Triple = [0, 0, 0];

/** Welds and triangulates the parts of a body into one mesh, with smooth normals. */
export function assembleBody(parts: readonly BodyPart[]): AnimalBody {
  const vertices: Vertex[] = [];
  const indices = parts.flatMap((part) => triangulate(weld(part, vertices)));
  const offsets = vertices.map(({ position, motion }) => motion(position));
  return {
    positions: new Float32Array(vertices.flatMap(({ position }) => position)),
    normals: smoothNormals(vertices, indices),
    colours: new Float32Array(vertices.flatMap(({ colour }) => linearRgba(colour))),
    indices: new Uint16Array(indices),
    swing: new Float32Array(offsets.flatMap(({ swing = NO_OFFSET, phaseOffset = 0 }) => [...swing, phaseOffset])),
    lift: new Float32Array(
      offsets.flatMap(({ lift = NO_OFFSET, phaseOffset }) => [...lift, Number(phaseOffset !== undefined)]),
    ),
    posture: new Float32Array(
      offsets.flatMap(({ posture = NO_OFFSET, isDelayed = false }) => [...posture, Number(isDelayed)]),
    ),
  };
}

/** Adds one vertex for each distinct point of a part, and returns its rows as vertex indices. */
function weld({ patch, motion }: BodyPart, vertices: Vertex[]): number[][] {
  const indexByPosition = new Map<string, number>();
  return patch.map((row) =>
    row.map((point) => {
      const key = point.position.join();
      const index = indexByPosition.get(key) ?? vertices.push({ ...point, motion }) - 1;
      indexByPosition.set(key, index);
      return index;
    }),
  );
}

function triangulate(rows: readonly number[][]): number[] {
  const triangles: number[][] = [];
  for (let row = 1; row < rows.length; row++) {
    const [previous, current] = [rows[row - 1], rows[row]];
    for (let side = 1; side < previous.length; side++) {
      triangles.push(
        [previous[side - 1], previous[side], current[side]],
        [previous[side - 1], current[side], current[side - 1]],
      );
    }
  }
  return triangles.filter((corners) => new Set(corners).size === 3).flat();
}

/** Area-weighted vertex normals. */
function smoothNormals(vertices: readonly Vertex[], indices: readonly number[]): Float32Array {
  const sums = vertices.map(() => [0, 0, 0]);
  for (let first = 0; first < indices.length; first += 3) {
    const corners = indices.slice(first, first + 3);
    const [a, b, c] = corners.map((corner) => vertices[corner].position);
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
